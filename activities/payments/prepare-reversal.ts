import type { Db } from '../../shared/db/database.js';
import { PaymentTransaction } from '../../shared/db/entities/index.js';
import { readPayments } from '../../shared/db/reads/payments.js';
import { DAY_MS, HOUR_MS } from '../../shared/durations.js';
import { toAmount } from '../../shared/money/money.js';
import { paymentWorkflowId } from '../../shared/payments/messages.js';
import { planReversal } from '../../shared/payments/reversal.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { raiseAttention } from '../attention/items.js';
import { adoptGatewayState } from './adopt.js';
import { openGatewayLine } from './gateway-line.js';
import { lockLedger } from './queue.js';

/** For each reason to wait: the longest pause between looks, and when staff should hear of it. */
const PATIENCE = {
  settlement: { maxPauseMs: HOUR_MS, listAfterMs: 5 * DAY_MS },
  gateway: { maxPauseMs: 600_000, listAfterMs: 60_000 },
};

async function postpone(tx: Db, row: PaymentTransaction, reason: keyof typeof PATIENCE): Promise<void> {
  const { maxPauseMs, listAfterMs } = PATIENCE[reason];
  const age = Date.now() - row.createdAt.getTime();
  const notBefore = new Date(Date.now() + Math.min(Math.max(age / 2, 3000), maxPauseMs));
  await tx.nativeUpdate(PaymentTransaction, { id: row.id }, { notBefore });
  if (age < listAfterMs) return;
  await raiseAttention(tx, {
    kind: 'reversal_delayed',
    subject: row.id,
    message: `A ${row.type} of ${row.amount} ${row.currency} is still waiting for the ${reason}.`,
    orderId: row.ownerId,
    workflowId: paymentWorkflowId(row.id),
  });
}

/** Asks the gateway how the payment stands, and turns the queued row into the void or refund that fits, or puts it off. */
export async function prepareReversal(
  engine: Engine,
  queued: PaymentTransaction,
  parent: PaymentTransaction,
): Promise<{ row: PaymentTransaction; send: boolean }> {
  const seen = await openGatewayLine(engine, queued)
    .then((line) => line.call((gateway, context) => gateway.inspect(parent.gatewayId!, context)))
    .catch((err: unknown) =>
      engine.logger.warn({ err, transaction: queued.id }, 'A reversal has to wait for its gateway'),
    );

  return engine.db.transactional(async (tx) => {
    await lockLedger(tx, queued.ownerId);
    const read = async () =>
      (await readPayments(tx, queued.ownerId)).find(({ root }) => root.id === parent.id)!;
    if (seen) await adoptGatewayState(tx, await read(), seen);

    const payment = await read();
    const row = payment.followUps.find(({ id }) => id === queued.id)!;
    if (row.status !== 'pending' || row.sends > 0) return { row, send: row.status === 'pending' };

    const plan = planReversal(payment, row, seen?.status ?? 'other');
    if ('waitFor' in plan) {
      await postpone(tx, row, plan.waitFor);
      return { row, send: false };
    }
    const changes = { type: plan.type, amount: toAmount(plan.amount, row.currency) };
    await tx.nativeUpdate(PaymentTransaction, { id: row.id }, changes);
    return { row: { ...row, ...changes }, send: true };
  });
}
