import { OWNER_ROLE } from '../../shared/auth/permissions.js';
import { Role } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { raiseSettingsVersion } from '../../shared/db/store-settings.js';
import { refuse } from '../../shared/problems.js';
import type { RoleChange } from '../../shared/store/people-input.js';
import type { CommandContext, Handler } from '../commands/context.js';
import { assertDeleted } from '../deleted.js';
import { patched } from '../store/patch.js';
import { assertHolds, assertKnownPermissions } from './grants.js';
import { assertNoProviderGives } from './sign-on-settings.js';

function assertEditable(code: string): void {
  if (code === OWNER_ROLE) refuse('NOT_ALLOWED', 'The owner role always holds every permission.', 'code');
}

export async function saveRole({ engine, tx, caller }: CommandContext, change: RoleChange): Promise<void> {
  const { code, permissions = [] } = change;
  assertEditable(code);
  assertKnownPermissions(engine, permissions);
  const stored: Role = (await tx.findOne(Role, { code })) ?? { code, name: code, permissions: [] };
  assertHolds(caller, [...stored.permissions, ...permissions], 'permissions');
  await saveRows(tx, Role, [patched(stored, change)]);
}

export const deleteRole: Handler<'deleteRole'> = async (context, { code }) => {
  const { tx } = context;
  assertEditable(code);
  await raiseSettingsVersion(tx);
  const holders = await tx.execute('select 1 from app_user where roles @> to_jsonb(?::text) limit 1', [code]);
  if (holders.length > 0)
    refuse('INVALID_STATE', 'Staff still hold this role. Take it from them first.', 'code');
  await assertNoProviderGives(context, code);
  assertDeleted(await tx.nativeDelete(Role, { code }), 'role', code);
};
