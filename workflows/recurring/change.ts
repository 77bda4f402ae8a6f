import type { Command } from '../../shared/commands/messages.js';
import type { Outcome } from '../../shared/problems.js';
import type { RecurringCommands } from '../../shared/recurring/messages.js';
import { local, ordinary } from '../steps.js';

/** Changes the row and then its Schedule, so a crash between the two only delays the second. */
export async function recurringChangeWorkflow(
  command: Command<keyof RecurringCommands>,
): Promise<Outcome<unknown>> {
  const { input, caller } = command;
  if ('channel' in input && input.purchase) {
    const checked = await ordinary.checkRecurringPurchase(input.channel, caller, input.purchase);
    if (checked.problems) return checked;
  }
  const outcome = await local.runCommand(command);
  if (outcome.problems) return outcome;
  if ('runId' in input) await local.startRecurringRun(input);
  else await ordinary.syncRecurringSchedule(input.id);
  return outcome;
}
