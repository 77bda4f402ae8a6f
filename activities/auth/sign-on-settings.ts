import { ALL_PERMISSIONS, permissionsOf } from '../../shared/auth/permissions.js';
import { Role } from '../../shared/db/entities/index.js';
import { byCode, readSettings } from '../../shared/db/store-settings.js';
import { openConfig } from '../../shared/extensions/config.js';
import type { Manifest } from '../../shared/extensions/definition.js';
import { refuse } from '../../shared/problems.js';
import type { Engine } from '../../shared/runtime/engine.js';
import type { Settings } from '../../shared/strategies/context.js';
import type { SignOnTerms } from '../../shared/strategies/sign-on.js';
import type { CommandContext } from '../commands/context.js';
import { assertHolds } from './grants.js';

const providersOf = ({ strategies }: Engine, extension: string) =>
  strategies.resolveAll('staffSignOn').filter((provider) => strategies.extensionOf(provider) === extension);

/**
 * Whoever chooses a provider's server can sign on with any role that it gives, so each of its settings counts
 * as a grant of those roles.
 */
export async function assertMayConfigureSignOn(
  { engine, tx, caller }: CommandContext,
  { name, config_schema: schema }: Manifest,
  { before, after }: Record<'before' | 'after', Settings>,
): Promise<void> {
  const providers = providersOf(engine, name);
  if (providers.length === 0) return;
  const termsUnder = (stored: Settings): SignOnTerms[] => {
    const config = schema ? schema.safeParse(openConfig(stored, engine.keys)).data : {};
    return config ? providers.map((provider) => provider.terms(config)) : [];
  };
  const roles = await tx.findAll(Role);
  const wanted = termsUnder(after);
  const involved = [...termsUnder(before), ...wanted].flatMap((terms) =>
    terms.admitsExistingStaff ? [ALL_PERMISSIONS] : permissionsOf(terms.roles, roles),
  );
  assertHolds(caller, ['staff.manage', ...involved]);
  const unknown = wanted.flatMap((terms) => terms.roles).find((code) => !byCode(roles, code));
  if (unknown) refuse('NOT_FOUND', `There is no role "${unknown}".`);
}

/** A role of the same code could come back with other permissions, which nobody chose to hand out. */
export async function assertNoProviderGives({ engine, tx }: CommandContext, role: string): Promise<void> {
  for (const channel of (await readSettings(tx, engine)).channels) {
    for (const [name, config] of channel.extensions) {
      if (providersOf(engine, name).some((provider) => provider.terms(config).roles.includes(role)))
        refuse('INVALID_STATE', `${name} gives this role in the channel ${channel.code}.`, 'code');
    }
  }
}
