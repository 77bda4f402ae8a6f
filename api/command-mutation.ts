import type { z } from 'zod';
import type { CommandInput, CommandName } from '../shared/commands/messages.js';
import { parseInput } from '../shared/input/parse.js';
import type { Context } from './context.js';
import { withProblems } from './errors.js';
import { runCommand } from './workflows.js';

/** The resolver of a mutation whose arguments, once checked, are a command's whole input. */
export const commandMutation =
  <Name extends CommandName>(name: Name, input: z.ZodType<CommandInput<NoInfer<Name>>>) =>
  (_root: unknown, args: object, context: Context) =>
    withProblems(async () => void (await runCommand(context, name, parseInput(input, args))));
