import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { LockMode } from '@mikro-orm/postgresql';
import type { CheckoutPlan, CheckoutRequest } from '../../shared/checkout/messages.js';
import type { Quote } from '../../shared/checkout/types.js';
import { lockName, type Db } from '../../shared/db/database.js';
import { Cart, Checkout } from '../../shared/db/entities/index.js';
import { assertWithinRates } from '../../shared/db/reads/rates.js';
import { writeRows } from '../../shared/db/save-rows.js';
import { refuse, toOutcome } from '../../shared/problems.js';
import { declineCounters } from '../../shared/rates/counters.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { openScope } from '../../shared/runtime/scope.js';
import { assertCartOpen } from '../carts/cart-rules.js';
import { assertQuotedRate } from '../shipping/options.js';
import { assertExpectedTotal } from './build-quote.js';
import { assertNotUndone } from './checkout-row.js';
import { planCheckout } from './plan.js';
import { resolvePurchase } from './purchase.js';
import { quotePurchase } from './quote-purchase.js';

type Verdict = Pick<Checkout, 'quote' | 'plan' | 'problems'>;

async function judge(
  engine: Engine,
  { id, channel, caller, device, input }: CheckoutRequest,
  orderId: string,
): Promise<Verdict> {
  const scope = await openScope(engine, channel);
  // Kept beside a refusal too, so that the buyer can be shown the new total.
  let quote: Quote | undefined;
  const { value: plan, problems = [] } = await toOutcome(async (): Promise<CheckoutPlan> => {
    const purchase = await resolvePurchase(scope, caller, input);
    if (!purchase.buyer.email) refuse('INVALID_INPUT', 'A guest must give an email address.', 'email');
    quote = await quotePurchase(scope, purchase, { final: true });
    assertExpectedTotal(quote, input.expectedTotal);
    if (!input.expectedTotal && !input.unattended) assertQuotedRate(quote.shipping, quote.currency);
    const steps = await planCheckout(scope, { caller, input, quote, account: purchase.account }, orderId);
    if (!steps.payment || input.unattended) return steps;
    const counters = declineCounters(engine, caller, {
      ip: device.ip,
      email: quote.buyer.email,
      cartId: input.cartId,
    });
    await assertWithinRates(scope.db, counters, { field: 'payment', ownId: id });
    return { ...steps, declineCounters: counters };
  });
  return { quote, plan, problems };
}

/** Freezes the cart for this checkout alone, provided that it still holds what was quoted. */
async function claimCart(tx: Db, cartId: string, checkoutId: string, quote: Quote): Promise<void> {
  const cart = await tx.findOneOrFail(Cart, { id: cartId }, { lockMode: LockMode.PESSIMISTIC_WRITE });
  assertCartOpen(cart);
  const quoted = quote.lines.map(({ sku, quantity }) => ({ sku, quantity }));
  if (!isDeepStrictEqual(cart.contents.lines, quoted)) {
    refuse('INVALID_STATE', 'The cart changed during the checkout. Review it and try again.', 'cartId');
  }
  // The cart will show the order, so a guest's cart becomes the customer's.
  const customerId = cart.customerId ?? quote.buyer.customerId;
  await tx.nativeUpdate(
    Cart,
    { id: cartId },
    { status: 'checking_out', checkoutId, ...(customerId && { customerId }) },
  );
}

/** Prices the checkout and stores the verdict under its id. Where one is stored already, that one stands. */
export async function quoteCheckout(engine: Engine, request: CheckoutRequest): Promise<CheckoutPlan> {
  const { id, fingerprint, channel, caller, input } = request;
  const { cartId } = input;
  const orderId = randomUUID();
  const verdict = await judge(engine, request, orderId);

  const store = (db: Db, { quote, plan, problems }: Verdict) => {
    const status = problems.length > 0 ? 'failed' : 'running';
    const row = {
      id,
      fingerprint,
      channel,
      status,
      orderId,
      cartId,
      customerId: caller.userId,
      quote,
      plan,
      cardId: plan?.payment?.cardId,
      problems,
    } as const;
    return writeRows(db, Checkout, [row], { update: [] });
  };

  if (cartId) {
    await engine.db.transactional(async (tx) => {
      await lockName(tx, `checkout:${id}`);
      if ((await tx.count(Checkout, { id })) > 0) return;
      const claim = await toOutcome(() => verdict.plan && claimCart(tx, cartId, id, verdict.quote!));
      await store(tx, { ...verdict, problems: claim.problems ?? verdict.problems });
    });
  } else if ((await store(engine.db, verdict)) > 0 && verdict.plan) {
    return verdict.plan;
  }

  const checkout = await engine.db.findOneOrFail(Checkout, { id });
  assertNotUndone(checkout);
  return checkout.plan!;
}
