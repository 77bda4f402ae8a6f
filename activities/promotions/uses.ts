import { LockMode } from '@mikro-orm/postgresql';
import type { Buyer, Quote } from '../../shared/checkout/types.js';
import type { Db } from '../../shared/db/database.js';
import { Promotion, PromotionUse } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { problem, refuseIfAny, type Problem } from '../../shared/problems.js';

/** A customer is known by their sign-in and by their email, so signing out does not reset their count. */
export async function limitReached(
  db: Db,
  { code: promotion, usageLimit, perCustomerLimit }: Promotion,
  { email, customerId }: Buyer,
): Promise<string | undefined> {
  if (usageLimit !== undefined && (await db.count(PromotionUse, { promotion })) >= usageLimit)
    return 'has run out';
  const identities = [...(email ? [{ email }] : []), ...(customerId ? [{ customerId }] : [])];
  if (perCustomerLimit === undefined || identities.length === 0) return undefined;
  const own = await db.count(PromotionUse, { promotion, $or: identities });
  return own >= perCustomerLimit ? 'has been used as often as one customer may' : undefined;
}

/** Takes one use of each promotion in the quote. Only those with a limit are locked, and in one order. */
export async function takeUses(tx: Db, orderId: string, { promotions, buyer }: Quote): Promise<void> {
  if (promotions.length === 0 || (await tx.count(PromotionUse, { orderId })) > 0) return;
  const codes = promotions.map(({ code }) => code);
  const limited = await tx.find(
    Promotion,
    { code: codes, $or: [{ usageLimit: { $ne: null } }, { perCustomerLimit: { $ne: null } }] },
    { orderBy: { code: 'asc' }, lockMode: LockMode.PESSIMISTIC_WRITE },
  );
  const problems: Problem[] = [];
  for (const promotion of limited) {
    const { coupon, terms } = promotion;
    const reason = await limitReached(tx, promotion, buyer);
    if (reason && coupon)
      problems.push(problem('COUPON_UNAVAILABLE', `The coupon ${coupon} ${reason}.`, 'coupons'));
    else if (reason)
      problems.push(problem('PRICE_CHANGED', `The offer "${terms.name}" ${reason}. Nothing was charged.`));
  }
  refuseIfAny(problems);
  await saveRows(
    tx,
    PromotionUse,
    codes.map((promotion) => ({ promotion, orderId, email: buyer.email!, customerId: buyer.customerId })),
  );
}

export async function releaseUses(tx: Db, orderId: string): Promise<void> {
  await tx.nativeDelete(PromotionUse, { orderId });
}
