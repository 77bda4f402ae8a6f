import { isSamePlace, type Address } from '../../shared/addresses/address.js';
import type { Caller } from '../../shared/auth/caller.js';
import type { CheckoutInput } from '../../shared/checkout/input.js';
import type { Buyer } from '../../shared/checkout/types.js';
import type { Db } from '../../shared/db/database.js';
import { Account, Location, User } from '../../shared/db/entities/index.js';
import { byCode } from '../../shared/db/store-settings.js';
import { refuse } from '../../shared/problems.js';

export interface Who extends Pick<Buyer, 'email' | 'customerId' | 'account' | 'location' | 'group'> {
  /** An employee buys for their own location or for none, wherever the goods go. */
  keepsLocation?: boolean;
}

/** The caller, or the one that staff are ordering for. */
export async function whoBuys(
  db: Db,
  caller: Caller,
  { email, location, byStaff }: CheckoutInput,
): Promise<Who> {
  if (byStaff) {
    const customer = email ? await db.findOne(User, { email, kind: 'customer' }) : null;
    const account = byStaff.account ?? customer?.account;
    if (customer && account !== customer.account)
      refuse('INVALID_INPUT', `${email} is not a user of that account.`, 'email');
    return {
      email,
      customerId: customer?.id,
      account,
      location: location ?? customer?.location,
      group: customer?.group,
    };
  }
  const { userId: customerId, membership } = caller;
  const keepsLocation = membership?.role === 'employee';
  if (keepsLocation && location && location !== membership.location) {
    refuse('NOT_ALLOWED', 'An employee orders only for their own location.', 'location');
  }
  return {
    email: email ?? caller.email,
    customerId,
    account: membership?.account,
    location: keepsLocation ? membership.location : location,
    keepsLocation,
    group: caller.group,
  };
}

/** Adds the account's group and exemption. A named location supplies the address, and an address finds its location. */
export async function resolveBuyer(
  db: Db,
  { keepsLocation, ...who }: Who,
  given: Address | undefined,
): Promise<{ buyer: Buyer; shippingAddress?: Address; account?: Account }> {
  const account = who.account ? await db.findOne(Account, { code: who.account }) : null;
  if (who.account && !account) refuse('NOT_FOUND', `There is no account "${who.account}".`, 'account');
  const locations = account
    ? await db.find(Location, { account: account.code }, { orderBy: { code: 'asc' } })
    : [];
  const named = byCode(locations, who.location);
  if (who.location && !named) refuse('NOT_FOUND', `The buyer has no location "${who.location}".`, 'location');

  const shippingAddress = given ?? named?.address;
  const destination = [...(named ? [named] : []), ...locations].find(
    ({ address }) => address && shippingAddress && isSamePlace(address, shippingAddress),
  );
  const location = (named ?? (keepsLocation ? undefined : destination))?.code;
  const taxExempt = Boolean(account?.taxExempt || destination?.taxExempt);
  return {
    buyer: {
      ...who,
      location,
      group: account?.group ?? who.group,
      taxExempt,
      ...(account?.salesRep && { salesRep: account.salesRep }),
    },
    shippingAddress,
    account: account ?? undefined,
  };
}
