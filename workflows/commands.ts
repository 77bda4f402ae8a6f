import type { Command } from '../shared/commands/messages.js';
import type { Outcome } from '../shared/problems.js';
import { local } from './steps.js';

export async function commandWorkflow(command: Command): Promise<Outcome<unknown>> {
  return local.runCommand(command);
}
