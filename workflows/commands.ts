import { patched } from '@temporalio/workflow';
import type { Command, ScoredSignIn } from '../shared/commands/messages.js';
import type { Outcome } from '../shared/problems.js';
import { publishRules } from './compliance/publish.js';
import { publishToIndex } from './search/publish.js';
import { local, ordinary } from './steps.js';

export async function commandWorkflow(command: Command): Promise<Outcome<unknown>> {
  const outcome = await local.runCommand(command);
  if (outcome.problems) return outcome;
  if (command.name === 'rebuildComplianceCache') await local.startOwedRebuild();
  if (command.name === 'reindexSearch') await local.startIndexing();
  if (command.name === 'replayWebhookDelivery')
    await local.startWebhookReplay((command as Command<'replayWebhookDelivery'>).input.id);
  if (command.name === 'resendNotification' && 'batch' in command.input)
    await local.startSendingNotifications(command.input.batch);
  if (command.name === 'markOrderFraud')
    await local.startFraudReport((command as Command<'markOrderFraud'>).input.id);
  const switchesExtensions =
    command.name === 'setExtension' || 'channels' in command.input || 'shippingProviders' in command.input;
  if (switchesExtensions && patched('extension-schedules')) await local.syncExtensionSchedules();
  const changesRules = command.name === 'deleteComplianceRule' || 'complianceRules' in command.input;
  if (changesRules) await publishRules();
  if (changesRules || 'products' in command.input || 'channels' in command.input) await publishToIndex();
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
