import { randomUUID } from 'node:crypto';
import { can } from '../../shared/auth/caller.js';
import { narrowed, permissionsOf } from '../../shared/auth/permissions.js';
import { Credential, Role, User } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { refuse } from '../../shared/problems.js';
import type { Handler } from '../commands/context.js';
import { assertHolds, assertKnownPermissions } from './grants.js';

export const createApiKey: Handler<'createApiKey'> = async (
  { engine, tx, caller },
  { email, name, tokenHash, permissions },
) => {
  const user = await tx.findOneOrFail(User, { email });
  assertKnownPermissions(engine, permissions ?? []);
  assertHolds(caller, permissions ?? permissionsOf(user.roles, await tx.findAll(Role)), 'permissions');
  const id = (await tx.findOne(Credential, { tokenHash }))?.id ?? randomUUID();
  await saveRows(tx, Credential, [{ id, userId: user.id, kind: 'api_key', tokenHash, name, permissions }]);
  return { id };
};

export const revokeApiKey: Handler<'revokeApiKey'> = async ({ tx, caller }, { id }) => {
  const own = can(caller, 'staff.manage') ? {} : { userId: caller.userId };
  const key = await tx.findOne(Credential, { id, kind: 'api_key', ...own });
  if (!key) refuse('NOT_FOUND', 'There is no such API key.', 'id');
  const { roles } = await tx.findOneOrFail(User, { id: key.userId });
  assertHolds(caller, narrowed(permissionsOf(roles, await tx.findAll(Role)), key.permissions), 'id');
  await tx.nativeDelete(Credential, { id });
};
