import type { CheckoutPlan } from '../../shared/checkout/messages.js';
import type { Quote } from '../../shared/checkout/types.js';
import type { Db } from '../../shared/db/database.js';
import { Checkout } from '../../shared/db/entities/index.js';
import { getRow } from '../../shared/db/rows.js';
import { Refusal, toOutcome, unwrap, type Problem } from '../../shared/problems.js';

export type QuotedCheckout = Checkout & { quote: Quote; plan: CheckoutPlan };

export const lockCheckout = (tx: Db, id: string): Promise<Checkout> =>
  getRow(tx, Checkout, { id }, { lock: true });

export function assertNotUndone({ status, problems }: Checkout): void {
  if (status === 'undoing' || status === 'failed') throw new Refusal(problems);
}

export async function markUndoing(tx: Db, id: string, problems: Problem[]): Promise<void> {
  await tx.nativeUpdate(Checkout, { id, status: 'running' }, { status: 'undoing', problems, action: null });
}

/**
 * One step of a checkout, as a transaction that holds the checkout's row. A step that comes after the undo
 * does nothing, and a refusal is stored before the row is let go, so no second run can decide otherwise.
 * What `work` writes before it refuses is kept, and it must be harmless where the order is placed already.
 */
export async function checkoutStep<T>(
  db: Db,
  id: string,
  work: (tx: Db, checkout: QuotedCheckout) => Promise<T>,
): Promise<T> {
  const outcome = await db.transactional(async (tx) => {
    const checkout = await lockCheckout(tx, id);
    assertNotUndone(checkout);
    const result = await toOutcome(() => work(tx, checkout as QuotedCheckout));
    if (result.problems) await markUndoing(tx, id, result.problems);
    return result;
  });
  return unwrap(outcome);
}
