import { holds, permissionsOf } from '../auth/permissions.js';
import type { Role, User } from '../db/entities/index.js';
import type { Audience, Template } from './types.js';

export const DEFAULT_PREFERENCE = { email: true, sms: false };

export const hearsAsStaff = (user: User, roles: Role[], { staffPermission }: Template): boolean =>
  user.kind === 'staff' &&
  staffPermission !== undefined &&
  holds(permissionsOf(user.roles, roles), staffPermission);

export const isManager = ({ accountRole }: User): boolean =>
  accountRole === 'owner' || accountRole === 'admin';

/** The templates that a user can receive, and so has a preference for. */
export function templatesFor<T extends Template>(user: User, templates: T[], roles: Role[]): T[] {
  const belongs = (template: T): Record<Audience, boolean> => ({
    buyer: user.kind === 'customer',
    managers: isManager(user),
    staff: hearsAsStaff(user, roles, template),
    user: false,
  });
  return templates.filter((template) => template.audiences.some((audience) => belongs(template)[audience]));
}
