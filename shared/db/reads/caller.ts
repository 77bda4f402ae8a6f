import type { Caller } from '../../auth/caller.js';
import type { Db } from '../database.js';
import { Account, type User } from '../entities/index.js';

/** The user as a caller, with the membership and the group that they have now. */
export async function callerOf(db: Db, user: User, permissions: string[]): Promise<Caller> {
  const { kind, id: userId, email, account, accountRole: role, location } = user;
  const membership = account && role ? { account, role, location } : undefined;
  const group = (account && (await db.findOne(Account, { code: account }))?.group) ?? user.group;
  return { kind, userId, email, permissions, membership, group };
}
