import { randomUUID } from 'node:crypto';
import { ALL_PERMISSIONS, holds, OWNER_ROLE, permissionsOf } from '../../shared/auth/permissions.js';
import { STALE_ATTEMPT, type SignOnRefusal } from '../../shared/auth/sign-on.js';
import type { CommandInput } from '../../shared/commands/messages.js';
import { lockName, type Db } from '../../shared/db/database.js';
import { Credential, Role, SignOnLink, User } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { byCode, lockSettings } from '../../shared/db/store-settings.js';
import { Refusal, refuse } from '../../shared/problems.js';
import type { Handler } from '../commands/context.js';
import { assertHolds } from './grants.js';
import { hasOtherOwner } from './save-users.js';
import { openSession } from './sessions.js';

type Staff = Pick<User, 'id' | 'kind' | 'email' | 'active' | 'roles'>;

const endSessions = (tx: Db, userId: string) => tx.nativeDelete(Credential, { userId, kind: 'session' });

/** For a subject that is new here: the member of staff with its address, or a new one. */
async function staffToLink(
  tx: Db,
  { identity: { issuer, verifiedEmail: email, name }, admitsExistingStaff }: CommandInput<'signOn'>,
  given: string[],
  roles: Role[],
): Promise<Staff | SignOnRefusal> {
  if (given.length === 0 && !admitsExistingStaff) return 'no_role';
  if (!email) return 'unverified_email';
  await lockName(tx, `email:${email}`);
  const user = await tx.findOne(User, { email });
  if (given.length === 0 && !user?.roles.length) return 'no_role';
  if (!user) {
    const created = { id: randomUUID(), kind: 'staff' as const, email, name, active: true, roles: [] };
    await saveRows(tx, User, [created]);
    return created;
  }
  if (user.kind !== 'staff') return 'customer';
  if ((await tx.count(SignOnLink, { userId: user.id, issuer })) > 0) return 'other_subject';
  // An address alone must not win more than the provider is trusted to give.
  const [offered, held] = [permissionsOf(given, roles), permissionsOf(user.roles, roles)];
  const beyond = held.filter((permission) => !holds(offered, permission));
  if (admitsExistingStaff ? beyond.includes(ALL_PERMISSIONS) : beyond.length > 0) return 'holds_more';
  // Whoever set up the account may know its password, and must not share in what it gains now.
  if (user.active && offered.some((permission) => !holds(held, permission))) {
    await tx.nativeUpdate(User, { id: user.id }, { passwordHash: null });
    await tx.nativeDelete(Credential, { userId: user.id });
  }
  return user;
}

/** A refusal is answered rather than thrown, so that the audit log has it and lost roles stay lost. */
export const signOn: Handler<'signOn'> = async ({ tx }, input) => {
  const { attemptId, provider, identity, admitsExistingStaff, tokenHash } = input;
  const { issuer, subject } = identity;
  // Takes turns with other sign-ons, and with every change of staff or roles.
  await lockSettings(tx);
  const claim = 'insert into step_result (id) values (?) on conflict do nothing returning id';
  if ((await tx.execute(claim, [attemptId])).length === 0) throw new Refusal([STALE_ATTEMPT]);

  const known = await tx.findAll(Role);
  const given = [...new Set(identity.roles)].filter((code) => byCode(known, code));
  const link = await tx.findOne(SignOnLink, { issuer, subject });
  const user = link
    ? await tx.findOneOrFail(User, { id: link.userId })
    : await staffToLink(tx, input, given, known);
  if (typeof user === 'string') return { refusal: user };
  const { id: userId, email } = user;
  if (!user.active) return { email, refusal: 'deactivated' };

  const lost = user.roles.filter((code) => link?.roles.includes(code) && !given.includes(code));
  if (lost.includes(OWNER_ROLE) && !(await hasOtherOwner(tx, userId)))
    return { email, refusal: 'last_owner' };
  const roles = [...new Set([...user.roles.filter((code) => !lost.includes(code)), ...given])];
  await tx.nativeUpdate(User, { id: userId }, { roles });
  await saveRows(tx, SignOnLink, [{ issuer, subject, provider, userId, roles: given }]);

  if ((admitsExistingStaff ? roles : given).length === 0) {
    await endSessions(tx, userId);
    return { email, roles, refusal: 'no_role' };
  }
  await openSession(tx, user, tokenHash);
  return { email, roles };
};

export const unlinkSignOn: Handler<'unlinkSignOn'> = async ({ tx, caller }, { email }) => {
  await lockSettings(tx);
  const user = await tx.findOne(User, { email });
  if (!user || (await tx.nativeDelete(SignOnLink, { userId: user.id })) === 0)
    refuse('NOT_FOUND', `${email} is linked to no sign-on provider.`, 'email');
  assertHolds(caller, permissionsOf(user.roles, await tx.findAll(Role)), 'email');
  await endSessions(tx, user.id);
};
