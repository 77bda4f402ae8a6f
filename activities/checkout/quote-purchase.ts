import type { Quote } from '../../shared/checkout/types.js';
import { creditBalance, creditHolder } from '../../shared/db/reads/credit.js';
import { servesChannel } from '../../shared/db/store-settings.js';
import { Decimal, toAmount } from '../../shared/money/money.js';
import type { Scope } from '../../shared/runtime/scope.js';
import { assertAllowed } from '../compliance/assert-allowed.js';
import { choosePromotions } from '../promotions/choose.js';
import { buildQuote } from './build-quote.js';
import { findLines, priceItems } from './price-lines.js';
import { attemptOf, type Purchase } from './purchase.js';

/** Quotes a new purchase on today's prices, promotions and fees. */
export async function quotePurchase(
  scope: Scope,
  purchase: Purchase,
  options: { final: boolean },
): Promise<Quote> {
  const { db, channel, settings } = scope;
  const { buyer, coupons = [], useStoreCredit } = purchase;
  const found = await findLines(scope, buyer, purchase.lines);
  await assertAllowed(scope, found, attemptOf(purchase, options));
  const items = await priceItems(scope, buyer, found);
  const terms = {
    promotions: await choosePromotions(scope, buyer, items, coupons),
    fees: settings.fees.filter((fee) => servesChannel(fee, channel)).map(({ rule }) => rule),
    feeChoices: purchase.feeChoices,
  };
  const quote = await buildQuote(scope, purchase, items, terms, options);
  const balance = useStoreCredit ? await creditBalance(db, creditHolder(buyer), channel.currency) : 0;
  // Only what was applied takes a use, so only that may count in a later edit.
  const promotions = terms.promotions.filter(({ code }) =>
    quote.promotions.some((applied) => applied.code === code),
  );
  const feeChoices = quote.optionalFees?.map(({ code, accepted }) => ({ code, accepted }));
  return {
    ...quote,
    terms: { ...terms, promotions, feeChoices },
    creditTotal: toAmount(Decimal.min(balance, quote.totals.grandTotal), channel.currency),
  };
}
