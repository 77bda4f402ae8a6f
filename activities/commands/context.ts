import type { Caller } from '../../shared/auth/caller.js';
import type { CommandInput, CommandName, CommandOutput } from '../../shared/commands/messages.js';
import type { Db } from '../../shared/db/database.js';
import type { Engine } from '../../shared/runtime/engine.js';

export interface CommandContext {
  engine: Engine;
  tx: Db;
  caller: Caller;
}

/** Runs in one transaction with its audit entry. It refuses by throwing a `Refusal`, which undoes its writes. */
export type Handler<Name extends CommandName> = (
  context: CommandContext,
  input: CommandInput<Name>,
) => Promise<CommandOutput<Name>>;
