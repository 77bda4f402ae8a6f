import type { Command, ScoredSignIn } from '../shared/commands/messages.js';
import type { Outcome } from '../shared/problems.js';
import { local, ordinary } from './steps.js';

export async function commandWorkflow(command: Command): Promise<Outcome<unknown>> {
  return local.runCommand(command);
}

export async function scoredSignInWorkflow({
  command,
  channel,
  device,
}: ScoredSignIn): Promise<Outcome<unknown>> {
  const fraud = await ordinary.scoreSignIn(channel, command.input.email, device);
  return local.runCommand({ ...command, input: { ...command.input, fraud } });
}
