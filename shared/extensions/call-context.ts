import type { Caller } from '../auth/caller.js';
import { sqlOn } from '../db/database.js';
import { refuse } from '../problems.js';
import type { Scope } from '../runtime/scope.js';
import { providerAccess } from '../shipping/providers.js';
import type { CallContext } from './calls.js';
import type { ExtensionContext } from './work.js';

/** Refuses where the extension is off in the scope's channel. */
export function extensionContext(
  { engine, db, settings, channel }: Scope,
  extension: string,
): ExtensionContext {
  const { code, currency, pricesIncludeTax } = channel;
  // Marked with the extension's name, so that `unseal` opens nothing else of Pawl's, whoever supplies the text.
  const mark = `extension:${extension}:`;
  return {
    channel: { code, currency, pricesIncludeTax },
    config:
      channel.extensions.get(extension) ??
      refuse('INVALID_STATE', `The extension ${extension} is off in the channel ${code}.`),
    ...providerAccess(engine, settings, channel, extension),
    sql: sqlOn(db),
    logger: engine.logger.child({ extension }),
    seal: (text) => engine.keys.sealText(mark + text),
    unseal(sealed) {
      try {
        const text = engine.keys.openText(sealed);
        if (text.startsWith(mark)) return text.slice(mark.length);
      } catch {
        // Refused below, like a text that someone else sealed.
      }
      return refuse('INVALID_INPUT', `The text was not sealed by the extension ${extension}.`);
    },
  };
}

export const callContext = (scope: Scope, caller: Caller, extension: string): CallContext => ({
  ...extensionContext(scope, extension),
  caller,
});
