import type { Command, ScoredSignIn } from '../shared/commands/messages.js';
import type { Outcome } from '../shared/problems.js';
import { publishRules } from './compliance/publish.js';
import { publishToIndex } from './search/publish.js';
import { local, ordinary } from './steps.js';

type FollowUp<Name extends Command['name']> = (input: Command<Name>['input']) => Promise<unknown>;

/** What a command starts once it has committed. */
const FOLLOW_UPS: { [Name in Command['name']]?: FollowUp<Name> } = {
  rebuildComplianceCache: () => local.startOwedRebuild(),
  reindexSearch: () => local.startIndexing(),
  replayWebhookDelivery: ({ id }) => local.startWebhookReplay(id),
  resendNotification: ({ batch }) => local.startSendingNotifications(batch),
  markOrderFraud: ({ id }) => local.startFraudReport(id),
};

const followUp = <Name extends Command['name']>(name: Name, input: Command<Name>['input']) =>
  FOLLOW_UPS[name]?.(input);

export async function commandWorkflow(command: Command): Promise<Outcome<unknown>> {
  const outcome = await local.runCommand(command);
  if (outcome.problems) return outcome;
  const { name, input } = command;
  await followUp(name, input);

  const saves = (...sections: string[]) => sections.some((section) => section in input);
  if (name === 'setExtension' || saves('channels', 'shippingProviders')) await local.syncExtensionSchedules();
  const changesRules = name === 'deleteComplianceRule' || saves('complianceRules');
  if (changesRules) await publishRules();
  // An extension may bring a search engine.
  if (changesRules || name === 'setExtension' || saves('products', 'channels')) await publishToIndex();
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
