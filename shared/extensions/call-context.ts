import type { Caller } from '../auth/caller.js';
import { sqlOn } from '../db/database.js';
import { refuse } from '../problems.js';
import type { Scope } from '../runtime/scope.js';
import type { CallContext } from './calls.js';

/** Refuses where the extension is off in the scope's channel. */
export function callContext({ engine, db, channel }: Scope, caller: Caller, extension: string): CallContext {
  const { code, currency, pricesIncludeTax } = channel;
  return {
    caller,
    channel: { code, currency, pricesIncludeTax },
    config:
      channel.extensions.get(extension) ??
      refuse('INVALID_STATE', `The extension ${extension} is off in the channel ${code}.`),
    sql: sqlOn(db),
    logger: engine.logger.child({ extension }),
  };
}
