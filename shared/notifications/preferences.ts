import { holds, permissionsOf } from '../auth/permissions.js';
import type { Role, User } from '../db/entities/index.js';
import type { Audience, Template } from './defaults.js';

export const DEFAULT_PREFERENCE = { email: true, sms: false };

export const hearsAsStaff = (user: User, roles: Role[]): boolean =>
  user.kind === 'staff' && holds(permissionsOf(user.roles, roles), 'returns.manage');

export const isManager = ({ accountRole }: User): boolean =>
  accountRole === 'owner' || accountRole === 'admin';

/** The templates that a user can receive, and so has a preference for. */
export function templatesFor<T extends Template>(user: User, templates: T[], roles: Role[]): T[] {
  const belongs: Record<Audience, boolean> = {
    buyer: user.kind === 'customer',
    managers: isManager(user),
    staff: hearsAsStaff(user, roles),
    user: false,
  };
  return templates.filter(({ audiences }) => audiences.some((audience) => belongs[audience]));
}
