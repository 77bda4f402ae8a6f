import { holds, type Permission } from './permissions.js';

export const ACCOUNT_ROLES = ['owner', 'admin', 'employee'] as const;
export type AccountRole = (typeof ACCOUNT_ROLES)[number];

export interface Membership {
  account: string;
  role: AccountRole;
  location?: string;
}

/** Who did something, as the audit log and an order's timeline show it. */
export interface Actor {
  kind: 'guest' | 'customer' | 'staff' | 'system';
  userId?: string;
  email?: string;
}

/** Who is asking, and what they may do. It travels with every command. */
export interface Caller extends Actor {
  permissions: string[];
  membership?: Membership;
  /** The customer group: their account's, or else their own. */
  group?: string;
}

export const GUEST: Caller = { kind: 'guest', permissions: [] };
export const SYSTEM: Caller = { kind: 'system', permissions: ['*'] };

export const can = (caller: Caller, permission: Permission): boolean => holds(caller.permissions, permission);

export const actorOf = ({ kind, userId, email }: Actor): Actor => ({ kind, userId, email });

export const managesAccount = (membership: Membership | undefined): boolean =>
  membership !== undefined && membership.role !== 'employee';

/** The caller as prices and store credit know them. */
export const shopperOf = ({ userId, membership, group }: Caller) => ({
  customerId: userId,
  account: membership?.account,
  group,
});
