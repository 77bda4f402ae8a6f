import { can, managesAccount, type Caller } from '../auth/caller.js';

/** An account, with perhaps one of its locations, or else a customer. */
export interface CardOwner {
  account?: string;
  location?: string;
  customerId?: string;
}

/** Owners and admins see all of the account's cards; an employee sees their location's and the account-wide ones. */
export function maySeeCard(caller: Caller, { account, location, customerId }: CardOwner): boolean {
  if (can(caller, 'customers.view')) return true;
  if (!account) return customerId !== undefined && customerId === caller.userId;
  const { membership } = caller;
  if (membership?.account !== account) return false;
  return location === undefined || location === membership.location || managesAccount(membership);
}

/** As seeing, except that an employee leaves the account-wide cards alone. */
export function mayManageCard(caller: Caller, card: CardOwner): boolean {
  if (can(caller, 'customers.edit')) return true;
  if (!maySeeCard({ ...caller, permissions: [] }, card)) return false;
  return !card.account || card.location !== undefined || managesAccount(caller.membership);
}
