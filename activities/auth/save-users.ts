import { randomUUID } from 'node:crypto';
import { OWNER_ROLE, permissionsOf } from '../../shared/auth/permissions.js';
import { lockName, type Db } from '../../shared/db/database.js';
import { Credential, PasswordReset, Role, SignInFailure, User } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { byCode } from '../../shared/db/store-settings.js';
import { refuse } from '../../shared/problems.js';
import type { CustomerChange, StaffChange } from '../../shared/store/people-input.js';
import { assertGroupExists } from '../accounts/groups.js';
import type { CommandContext } from '../commands/context.js';
import { patched } from '../store/patch.js';
import { assertHolds } from './grants.js';

type UserRow = Pick<User, 'id' | 'kind' | 'email' | 'active' | 'roles'> & Partial<User>;

export async function findOrDraft(tx: Db, email: string, kind: User['kind']): Promise<UserRow> {
  await lockName(tx, `email:${email}`);
  const stored = await tx.findOne(User, { email });
  if (stored && stored.kind !== kind)
    refuse('INVALID_STATE', `${email} belongs to a ${stored.kind} user.`, 'email');
  return stored ?? { id: randomUUID(), kind, email, active: true, roles: [] };
}

/** `password` is a hash by now. A new one, or a deactivation, ends the user's sessions, reset links and any lockout. */
export async function writeUser(
  tx: Db,
  stored: UserRow,
  { password, ...change }: StaffChange & CustomerChange,
): Promise<void> {
  await saveRows(tx, User, [patched(stored, { ...change, passwordHash: password })]);
  const isNewPassword = password !== undefined && password !== stored.passwordHash;
  if (!isNewPassword && change.active !== false) return;
  // Anyone can sign up with an address, so a customer's keys may not be its owner's.
  const keysToo = isNewPassword && stored.kind === 'customer';
  await tx.nativeDelete(Credential, { userId: stored.id, ...(!keysToo && { kind: 'session' }) });
  await tx.nativeDelete(SignInFailure, { email: stored.email });
  await tx.nativeDelete(PasswordReset, { userId: stored.id });
}

export async function saveCustomer({ tx }: CommandContext, change: CustomerChange): Promise<void> {
  await assertGroupExists(tx, change.group);
  await writeUser(tx, await findOrDraft(tx, change.email, 'customer'), change);
}

export async function saveStaff({ tx, caller }: CommandContext, change: StaffChange): Promise<void> {
  const roles = await tx.findAll(Role);
  change.roles?.forEach((code, index) => {
    if (!byCode(roles, code)) refuse('NOT_FOUND', `There is no role "${code}".`, `roles.${index}`);
  });
  const stored = await findOrDraft(tx, change.email, 'staff');
  assertHolds(caller, permissionsOf([...stored.roles, ...(change.roles ?? [])], roles), 'roles');
  await writeUser(tx, stored, change);

  const stepsDown = change.active === false || change.roles?.includes(OWNER_ROLE) === false;
  if (stored.roles.includes(OWNER_ROLE) && stepsDown && !(await hasOtherOwner(tx, stored.id)))
    refuse('INVALID_STATE', 'The store must keep one active owner.', 'roles');
}

export async function hasOtherOwner(tx: Db, userId: string): Promise<boolean> {
  const owners = await tx.execute(
    'select 1 from app_user where active and id <> ? and roles @> to_jsonb(?::text) limit 1',
    [userId, OWNER_ROLE],
  );
  return owners.length > 0;
}
