import type { Caller } from '../../shared/auth/caller.js';
import type { CartContents } from '../../shared/carts/messages.js';
import type { CheckoutInput } from '../../shared/checkout/input.js';
import type { Buyer } from '../../shared/checkout/types.js';
import { Cart, type Account } from '../../shared/db/entities/index.js';
import { refuse } from '../../shared/problems.js';
import type { Scope } from '../../shared/runtime/scope.js';
import { resolveBuyer, whoBuys } from '../accounts/buyer.js';
import { usableCart } from '../carts/cart-rules.js';
import type { Attempt } from '../compliance/assert-allowed.js';

/** Who buys what, and where it goes. */
export interface Purchase extends Omit<CartContents, 'email' | 'location'> {
  buyer: Buyer;
  account?: Account;
  byStaff?: boolean;
  place?: Attempt['viewer']['place'];
}

async function cartContents({ db, channel }: Scope, caller: Caller, cartId: string): Promise<CartContents> {
  const cart = usableCart(await db.findOne(Cart, { id: cartId }), channel.code, caller);
  if (cart.contents.lines.length === 0) refuse('INVALID_INPUT', 'The cart is empty.', 'cartId');
  return cart.contents;
}

/** What the input leaves out comes from the cart, and then from the buyer's location. */
export async function resolvePurchase(scope: Scope, caller: Caller, input: CheckoutInput): Promise<Purchase> {
  const cart = input.cartId ? await cartContents(scope, caller, input.cartId) : undefined;
  const who = await whoBuys(scope.db, caller, {
    ...input,
    email: input.email ?? cart?.email,
    location: input.location ?? cart?.location,
  });
  const { buyer, shippingAddress, account } = await resolveBuyer(
    scope.db,
    who,
    input.shippingAddress ?? cart?.shippingAddress,
  );
  return {
    lines: cart?.lines ?? input.lines ?? [],
    shippingAddress,
    billingAddress: input.billingAddress ?? cart?.billingAddress ?? shippingAddress,
    shippingMethod: input.shippingMethod ?? cart?.shippingMethod,
    coupons: input.coupons ?? cart?.coupons,
    feeChoices: input.feeChoices ?? cart?.feeChoices,
    useStoreCredit: input.useStoreCredit ?? cart?.useStoreCredit,
    byStaff: input.byStaff !== undefined,
    buyer,
    account,
  };
}

/** How the compliance rules see the purchase: by its address. Only a quote without one goes by the caller's word. */
export const attemptOf = (
  { buyer, shippingAddress, billingAddress, lines, byStaff, place }: Purchase,
  { final }: { final: boolean },
): Attempt => ({
  touchpoint: byStaff ? 'staffOrder' : 'checkout',
  viewer: {
    customerId: buyer.customerId,
    account: buyer.account,
    group: buyer.group,
    place: shippingAddress ?? billingAddress ?? place,
  },
  needsPlace: final,
  lines,
});
