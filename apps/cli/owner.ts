import { runCommand } from '../../api/workflows.js';
import { SYSTEM } from '../../shared/auth/caller.js';
import { OWNER_ROLE } from '../../shared/auth/permissions.js';
import { hashPassword, hashToken } from '../../shared/auth/secrets.js';
import type { Engine } from '../../shared/runtime/engine.js';

// A new store has nobody who could sign in, so these run on the authority of whoever holds PAWL_SECRET.

export async function saveOwner(engine: Engine, email: string, password: string): Promise<void> {
  const owner = { email, password: await hashPassword(password), active: true, roles: [OWNER_ROLE] };
  await runCommand({ engine, caller: SYSTEM }, 'applyStore', { staff: [owner] }, 'saveOwner');
}

export async function saveApiKey(
  engine: Engine,
  { token, ...key }: { email: string; name: string; token: string; permissions?: string[] },
): Promise<void> {
  await runCommand({ engine, caller: SYSTEM }, 'createApiKey', { ...key, tokenHash: hashToken(token) });
}
