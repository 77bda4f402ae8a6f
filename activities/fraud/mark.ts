import { actorOf } from '../../shared/auth/caller.js';
import { lockName } from '../../shared/db/database.js';
import { FraudFeedback, Order } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { refuse } from '../../shared/problems.js';
import { attentionId, resolveAttention } from '../attention/items.js';
import type { Handler } from '../commands/context.js';

/** The command's workflow then starts the report to the scorer. */
export const markOrderFraud: Handler<'markOrderFraud'> = async ({ tx, caller }, input) => {
  const { orderId, mark } = input;
  await lockName(tx, `fraud-feedback:${orderId}`);
  if ((await tx.count(Order, { id: orderId })) === 0)
    refuse('NOT_FOUND', 'There is no such order.', 'orderId');
  const last = await tx.findOne(FraudFeedback, { orderId, isCurrent: true });
  if (last?.mark === mark && last.status !== 'failed')
    refuse('INVALID_STATE', `The order has the mark ${mark} already.`, 'mark');
  if (last) {
    await tx.nativeUpdate(FraudFeedback, { id: last.id }, { isCurrent: false });
    await resolveAttention(tx, [attentionId('fraud_report_failed', last.id)], caller);
  }
  await saveRows(tx, FraudFeedback, [
    { ...input, actor: actorOf(caller), isCurrent: true, status: 'pending' },
  ]);
};
