import { mergeLines } from '../../shared/checkout/lines.js';
import type { PricedItem, Quote } from '../../shared/checkout/types.js';
import { Checkout, Order, User, type OrderLine } from '../../shared/db/entities/index.js';
import { byCode } from '../../shared/db/store-settings.js';
import { Decimal, toAmount } from '../../shared/money/money.js';
import type { OrderCommand } from '../../shared/orders/messages.js';
import { refuse } from '../../shared/problems.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { openScope, type Scope } from '../../shared/runtime/scope.js';
import { resolveBuyer } from '../accounts/buyer.js';
import { assertExpectedTotal, buildQuote } from '../checkout/build-quote.js';
import { findLines, priceItems } from '../checkout/price-lines.js';
import { attemptOf, type Purchase } from '../checkout/purchase.js';
import { assertAllowed } from '../compliance/assert-allowed.js';
import { passesRules } from '../payments/methods.js';
import { needsAgeCheck } from '../screening/age.js';
import { readLines } from './order-row.js';

/** A line that the order has keeps its price, or with another quantity its offers. A new one is priced as of today. */
async function priceEditedLines(
  scope: Scope,
  purchase: Purchase,
  current: OrderLine[],
): Promise<PricedItem[]> {
  const { buyer, lines } = purchase;
  const wanted = new Map(mergeLines(lines).map(({ sku, quantity }) => [sku, quantity]));
  const before = new Map(current.map((line) => [line.sku, line]));
  // What has left the catalogue since may stay in the order, but not grow.
  const notRaised = current.filter(({ sku, quantity }) => (wanted.get(sku) ?? 0) <= quantity);
  const found = await findLines(
    scope,
    buyer,
    lines,
    new Map(notRaised.map(({ sku, offers }) => [sku, offers])),
  );
  await assertAllowed(scope, found, attemptOf(purchase, { final: true }));
  const priced = await priceItems(
    scope,
    buyer,
    found.map((item) => ({ ...item, offers: before.get(item.sku)?.offers ?? item.offers })),
  );
  return priced.map((item) => {
    const line = before.get(item.sku);
    return line?.quantity === item.quantity ? { ...item, unitPrice: line.unitPrice } : item;
  });
}

/** Only a checkout can check an age, so an edit must not bring in what its checkout would have been checked for. */
async function assertNeedsNoAgeCheck(scope: Scope, orderId: string, edited: Quote): Promise<void> {
  if (!(await needsAgeCheck(scope, edited))) return;
  const checkout = await scope.db.findOne(Checkout, { orderId });
  if (checkout?.plan?.checksAge || (checkout?.quote && (await needsAgeCheck(scope, checkout.quote)))) return;
  refuse(
    'AGE_NOT_VERIFIED',
    'This change needs an age check, which the order has not had. Place a new order.',
  );
}

/** Or a small order could be edited past the `maxTotal` of its payment method. */
async function assertMethodAllowsRise(scope: Scope, order: Order, edited: Quote): Promise<void> {
  const method = byCode(scope.settings.paymentMethods, order.paymentMethod);
  if (!method || new Decimal(edited.totals.grandTotal).lte(order.grandTotal)) return;
  if (!(await passesRules(scope, edited, method)))
    refuse('PAYMENT_UNAVAILABLE', `${method.name} is not available for the new total. Place a new order.`);
}

/**
 * The order as it would be: on the terms that it was placed on, with today's shipping and tax. A quote that is not
 * `final` has only the shipping method that the change names, so that one which no longer fits can be left out.
 */
export async function quoteEdit(
  engine: Engine,
  orderId: string,
  { change, actor }: Pick<OrderCommand<'modify'>, 'change' | 'actor'>,
  { final } = { final: true },
): Promise<Quote> {
  const { db } = engine;
  const order = await db.findOneOrFail(Order, { id: orderId });
  const current = await readLines(db, orderId);
  const today = await openScope(engine, order.channel);
  const scope = { ...today, channel: { ...today.channel, pricesIncludeTax: order.pricesIncludeTax } };

  const { email, customerId, account, location, billingAddress } = order;
  const group = customerId && (await db.findOne(User, { id: customerId }))?.group;
  const who = { email, customerId, account, location, group, keepsLocation: true };
  const { buyer, shippingAddress } = await resolveBuyer(
    db,
    who,
    change.shippingAddress ?? order.shippingAddress,
  );
  const lines = change.lines ?? current.map(({ sku, quantity }) => ({ sku, quantity }));
  const purchase = {
    lines,
    buyer,
    shippingAddress,
    billingAddress,
    shippingMethod: change.shippingMethod ?? (final ? order.shipping?.code : undefined),
    byStaff: actor.kind === 'staff',
  };

  const quote = await buildQuote(
    scope,
    purchase,
    await priceEditedLines(scope, purchase, current),
    order.terms,
    { final, isEdit: true },
  );
  assertExpectedTotal(quote, change.expectedTotal);
  await assertNeedsNoAgeCheck(scope, orderId, quote);
  await assertMethodAllowsRise(scope, order, quote);
  return {
    ...quote,
    creditTotal: toAmount(Decimal.min(order.creditTotal, quote.totals.grandTotal), order.currency),
  };
}
