import { GUEST, type Caller } from '../../shared/auth/caller.js';
import { narrowed, permissionsOf } from '../../shared/auth/permissions.js';
import { hashToken } from '../../shared/auth/secrets.js';
import type { Db } from '../../shared/db/database.js';
import { Credential, User } from '../../shared/db/entities/index.js';
import { callerOf } from '../../shared/db/reads/caller.js';
import type { StoreSettings } from '../../shared/db/store-settings.js';

export interface Identity {
  caller: Caller;
  user?: User;
  credential?: Credential;
}

/** A header of another scheme counts as a wrong token, so that its sender is not silently a guest. */
export const bearerToken = (request: { get(name: string): string | undefined }): string | undefined =>
  request.get('authorization')?.replace(/^Bearer\s+/i, '') || undefined;

/** Undefined for a token that opens nothing. It is looked up on every request, so revoking works at once. */
export async function authenticate(
  db: Db,
  settings: StoreSettings,
  token: string | undefined,
): Promise<Identity | undefined> {
  if (token === undefined) return { caller: GUEST };
  const credential = await db.findOne(Credential, { tokenHash: hashToken(token) });
  if (!credential || (credential.expiresAt && credential.expiresAt < new Date())) return undefined;
  const user = await db.findOne(User, { id: credential.userId, active: true });
  if (!user) return undefined;

  const permissions = narrowed(permissionsOf(user.roles, settings.roles), credential.permissions);
  return { caller: await callerOf(db, user, permissions), user, credential };
}
