import type { Permission } from '../../shared/auth/permissions.js';
import { mayManageCard, type CardOwner } from '../../shared/cards/access.js';
import { Account, Location, User } from '../../shared/db/entities/index.js';
import { refuse } from '../../shared/problems.js';
import { requirePermission } from '../access.js';
import type { Context } from '../context.js';

interface Named {
  account?: string | null;
  customerEmail?: string | null;
}

/** Whose cards or credit a request is about: the caller's, or those of whom staff name. A user of an account has the account's. */
export async function findOwner(
  { db, caller }: Context,
  { account, customerEmail }: Named,
  permission: Permission,
): Promise<CardOwner> {
  if (!account && !customerEmail)
    return caller.membership ? { account: caller.membership.account } : { customerId: caller.userId };
  requirePermission(caller, permission);
  if (account)
    return (await db.count(Account, { code: account })) > 0
      ? { account }
      : refuse('NOT_FOUND', 'There is no such account.', 'account');
  const user = await db.findOne(User, { email: customerEmail!.trim().toLowerCase(), kind: 'customer' });
  if (!user) refuse('NOT_FOUND', 'There is no such customer.', 'customerEmail');
  return user.account ? { account: user.account } : { customerId: user.id };
}

export async function ownerOfNewCard(
  context: Context,
  input: Named & { location?: string },
): Promise<CardOwner> {
  const { db, caller } = context;
  const { membership } = caller;
  const location = input.location ?? (membership?.role === 'employee' ? membership.location : undefined);
  const owner = { ...(await findOwner(context, input, 'customers.edit')), location };
  if (location && (await db.count(Location, { account: owner.account ?? '', code: location })) === 0) {
    refuse('NOT_FOUND', `There is no location "${location}".`, 'location');
  }
  if (!mayManageCard(caller, owner))
    refuse('NOT_ALLOWED', 'An employee saves cards only for their own location.', 'location');
  return owner;
}
