import type { Buyer, PricedItem } from '../../shared/checkout/types.js';
import { Promotion } from '../../shared/db/entities/index.js';
import { selectRows } from '../../shared/db/rows.js';
import { servesChannel } from '../../shared/db/store-settings.js';
import { problem, refuse, refuseIfAny, type Problem } from '../../shared/problems.js';
import { inStackingOrder, unmetCondition } from '../../shared/promotions/discounts.js';
import type { PromotionTerms } from '../../shared/promotions/terms.js';
import type { Scope } from '../../shared/runtime/scope.js';
import { limitReached } from './uses.js';

const termsOf = ({ code, coupon, terms }: Promotion): PromotionTerms => ({ ...terms, code, coupon });

async function whyNot(
  { db, channel }: Scope,
  promotion: Promotion | undefined,
  buyer: Buyer,
  items: PricedItem[],
): Promise<string | undefined> {
  const now = new Date();
  if (!promotion || !servesChannel(promotion, channel) || (promotion.startsAt && promotion.startsAt > now))
    return 'is not valid';
  if (promotion.endsAt && promotion.endsAt <= now) return 'has expired';
  if (promotion.groups.length > 0 && !promotion.groups.includes(buyer.group ?? ''))
    return 'is for other customers';
  return unmetCondition(termsOf(promotion), items, channel.currency) ?? limitReached(db, promotion, buyer);
}

/** An exclusive coupon stands alone. An exclusive offer does too, but only where it comes first and there is no coupon. */
function combine(byCoupon: PromotionTerms[], automatic: PromotionTerms[]): PromotionTerms[] {
  const loner = byCoupon.find(({ exclusive }) => exclusive);
  if (loner && byCoupon.length > 1)
    refuse('COUPON_UNAVAILABLE', `The coupon ${loner.coupon} cannot be used with another.`, 'coupons');
  if (loner) return [loner];
  const [first] = inStackingOrder(automatic);
  if (first?.exclusive && byCoupon.length === 0) return [first];
  return [...byCoupon, ...automatic.filter(({ exclusive }) => !exclusive)];
}

/** The promotions that this purchase gets. A coupon that does not count is refused, never dropped in silence. */
export async function choosePromotions(
  scope: Scope,
  buyer: Buyer,
  items: PricedItem[],
  coupons: string[],
): Promise<PromotionTerms[]> {
  const isCurrent = 'coupon is null and enabled and (ends_at is null or ends_at > $1)';
  const candidates = await selectRows(scope.db, Promotion, `(${isCurrent}) or coupon = any($2)`, [
    new Date(),
    coupons,
  ]);

  const problems: Problem[] = [];
  const byCoupon: PromotionTerms[] = [];
  for (const coupon of new Set(coupons)) {
    const promotion = candidates.find((candidate) => candidate.coupon === coupon);
    const reason = await whyNot(scope, promotion, buyer, items);
    if (reason)
      problems.push(
        problem(
          'COUPON_UNAVAILABLE',
          `The coupon ${coupon} ${reason}.`,
          `coupons.${coupons.indexOf(coupon)}`,
        ),
      );
    else byCoupon.push(termsOf(promotion!));
  }
  refuseIfAny(problems);

  const automatic: PromotionTerms[] = [];
  for (const promotion of candidates.filter(({ coupon }) => coupon === undefined)) {
    if (!(await whyNot(scope, promotion, buyer, items))) automatic.push(termsOf(promotion));
  }
  return combine(byCoupon, automatic);
}
