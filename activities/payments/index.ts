import { PaymentTransaction } from '../../shared/db/entities/index.js';
import { readTransactions } from '../../shared/db/reads/payments.js';
import { paymentWorkflowId, type PaymentRequest } from '../../shared/payments/messages.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { attentionId, raiseAttention, resolveAttention } from '../attention/items.js';
import { moveMoney } from './move-money.js';
import { reversalAgenda } from './reversal-rows.js';

export const paymentActivities = (engine: Engine) => ({
  moveMoney: (request: PaymentRequest) => moveMoney(engine, request),

  findReversals: async (ownerId: string) => reversalAgenda(await readTransactions(engine.db, [ownerId])),

  async listUnknownOutcome(id: string): Promise<void> {
    const { type, amount, currency, method, ownerId } = await engine.db.findOneOrFail(PaymentTransaction, {
      id,
    });
    await raiseAttention(engine.db, {
      kind: 'outcome_unknown',
      subject: id,
      message: `The gateway of "${method}" has not said what became of the ${type} of ${amount} ${currency}, reference ${id}.`,
      orderId: ownerId,
      workflowId: paymentWorkflowId(id),
    });
  },

  async unlistUnknownOutcome(id: string): Promise<void> {
    await resolveAttention(engine.db, [attentionId('outcome_unknown', id)]);
  },
});
