import type { Caller } from '../../shared/auth/caller.js';
import { ALL_PERMISSIONS, holds } from '../../shared/auth/permissions.js';
import { knownPermissions } from '../../shared/extensions/activate.js';
import { refuse } from '../../shared/problems.js';
import type { Engine } from '../../shared/runtime/engine.js';

export function assertKnownPermissions({ extensions }: Engine, permissions: string[]): void {
  const known = knownPermissions(extensions);
  permissions.forEach((permission, index) => {
    if (permission === ALL_PERMISSIONS || Object.hasOwn(known, permission)) return;
    refuse('NOT_FOUND', `There is no permission "${permission}".`, `permissions.${index}`);
  });
}

/** Nobody hands out, or takes over, more than they hold themselves. */
export function assertHolds(caller: Caller, permissions: string[], field?: string): void {
  const beyond = permissions.find((permission) => !holds(caller.permissions, permission));
  if (beyond)
    refuse('NOT_ALLOWED', `This involves the permission "${beyond}", which you do not hold.`, field);
}
