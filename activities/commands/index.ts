import { actorOf } from '../../shared/auth/caller.js';
import type { Command, CommandName } from '../../shared/commands/messages.js';
import { AuditEntry } from '../../shared/db/entities/index.js';
import { refuse } from '../../shared/problems.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { resolveAttention } from '../attention/items.js';
import { createApiKey, revokeApiKey } from '../auth/api-keys.js';
import { deleteRole } from '../auth/roles.js';
import { signIn, signOut, signUp } from '../auth/sessions.js';
import { setExtension, uninstallExtension } from '../extensions/switches.js';
import { adjustStock } from '../inventory/adjust-stock.js';
import { once } from '../once.js';
import { applyStore } from '../store/apply-store.js';
import { deleteTaxRate } from '../tax/save-rates.js';
import type { Handler } from './context.js';

const HANDLERS: { [Name in CommandName]: Handler<Name> } = {
  adjustStock,
  applyStore,
  createApiKey,
  deleteRole,
  deleteTaxRate,
  revokeApiKey,
  setExtension,
  signIn,
  signOut,
  signUp,
  uninstallExtension,
  async resolveAttentionItem({ tx, caller }, { id, note }) {
    if ((await resolveAttention(tx, [id], caller, note)) === 0)
      refuse('NOT_FOUND', 'No such item is open.', 'id');
  },
};

const HIDDEN_KEYS = new Set(['password', 'passwordHash', 'matchedHash', 'tokenHash', '$sealed']);

const withoutSecrets = (details: object) =>
  JSON.parse(
    JSON.stringify(details, (key, value: unknown) => (HIDDEN_KEYS.has(key) ? '[hidden]' : value)),
  ) as Record<string, unknown>;

export const commandActivities = (engine: Engine) => ({
  runCommand: ({ id, name, input, caller, action = name }: Command) =>
    once(engine.db, `command:${id}`, async (tx) => {
      const result = await (HANDLERS[name] as Handler<CommandName>)({ engine, tx, caller }, input);
      await tx.insert(AuditEntry, {
        action,
        actor: actorOf(caller),
        details: withoutSecrets({ input, result }),
      });
      return result;
    }),
});
