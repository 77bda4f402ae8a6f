import type { Command, ScoredSignIn } from '../shared/commands/messages.js';
import type { Outcome } from '../shared/problems.js';
import { publishRules } from './compliance/publish.js';
import { local, ordinary } from './steps.js';

export async function commandWorkflow(command: Command): Promise<Outcome<unknown>> {
  const outcome = await local.runCommand(command);
  if (outcome.problems) return outcome;
  if (command.name === 'rebuildComplianceCache') await local.startOwedRebuild();
  if (command.name === 'deleteComplianceRule' || 'complianceRules' in command.input) await publishRules();
  return outcome;
}

export async function scoredSignInWorkflow({
  command,
  channel,
  device,
}: ScoredSignIn): Promise<Outcome<unknown>> {
  const fraud = await ordinary.scoreSignIn(channel, command.input.email, device);
  return local.runCommand({ ...command, input: { ...command.input, fraud } });
}
