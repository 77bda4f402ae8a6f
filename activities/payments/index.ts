import { AttentionItem, PaymentTransaction } from '../../shared/db/entities/index.js';
import { readTransactions } from '../../shared/db/reads/payments.js';
import { messageOf } from '../../shared/errors.js';
import { paymentWorkflowId, type PaymentRequest } from '../../shared/payments/messages.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { withoutStatement } from '../../shared/runtime/logger.js';
import { attentionId, raiseAttention, resolveAttention } from '../attention/items.js';
import { awaitOutcome } from './await-outcome.js';
import { openGatewayLine } from './gateway-line.js';
import { moveMoney } from './move-money.js';
import { reconciledMethods, reconcileMethod } from './reconcile.js';
import { reversalAgenda } from './reversal-rows.js';
import { syncPayments } from './sync.js';

export const paymentActivities = (engine: Engine) => ({
  async moveMoney(request: PaymentRequest) {
    const outcome = await moveMoney(engine, request);
    engine.nearby.tell(paymentWorkflowId(request.transactionId));
    return outcome;
  },

  awaitPayment: (id: string) => awaitOutcome(engine, id),

  findReversals: async (ownerId: string) => reversalAgenda(await readTransactions(engine.db, [ownerId])),

  syncPayments: (ownerId: string) => syncPayments(engine, ownerId),

  findReconciledMethods: () => reconciledMethods(engine),

  reconcileMethod: (code: string) => reconcileMethod(engine, code),

  /** An unreadable gateway is listed anew each time it stops answering, so its item is deleted rather than resolved. */
  async noteReconciliation(method: string, succeeded: boolean): Promise<void> {
    const message = `The transactions of "${method}" could not be read, so they were not reconciled.`;
    if (succeeded) await engine.db.nativeDelete(AttentionItem, { id: attentionId('not_reconciled', method) });
    else await raiseAttention(engine.db, { kind: 'not_reconciled', subject: method, message });
  },

  async testConnection(route: {
    method: string;
    channel: string;
  }): Promise<{ ok: boolean; message: string }> {
    try {
      const line = await openGatewayLine(engine, route);
      const untested = { ok: false, message: `The gateway ${line.gateway.name} has no connection test.` };
      return await line.call(async (gateway, context) => gateway.testConnection?.(context) ?? untested);
    } catch (error) {
      return { ok: false, message: messageOf(withoutStatement(error)) };
    }
  },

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
