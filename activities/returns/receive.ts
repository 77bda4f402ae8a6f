import type { Receipt } from '../../shared/after-sale/messages.js';
import { assertReceivable } from '../../shared/after-sale/return-states.js';
import { Return } from '../../shared/db/entities/index.js';
import { eventDataOf, releaseUnits } from '../after-sale/requests.js';
import { publish } from '../events/publish.js';
import { assertOpen } from '../orders/commands.js';
import { recordEvent } from '../orders/events.js';
import { describeLines, pickLines } from '../orders/lines.js';
import type { OpenOrder } from '../orders/order-row.js';
import { grantRefund } from '../orders/refund.js';

/** Restocks and refunds what arrived. Units that did not arrive stay the buyer's. */
export async function receiveGoods(open: OpenOrder, row: Return, receipt: Receipt): Promise<void> {
  if (row.status === 'complete') return;
  assertReceivable(row.status);
  const { id } = row;
  const { restock, toStoreCredit = row.toStoreCredit, actor } = receipt;
  const announced = new Map(row.lines.map(({ sku, quantity }) => [sku, quantity]));
  const lines = pickLines(open.lines, receipt.lines, (line) => announced.get(line.sku) ?? 0, 'receive').map(
    ({ line: { sku }, units }) => ({ sku, quantity: units }),
  );
  const change = { lines, restock, toStoreCredit, reason: `Return ${row.number}` };
  await assertOpen(open, { type: 'refund', change });

  await releaseUnits(open, row.lines);
  await recordEvent(
    open.tx,
    open.order.id,
    actor,
    'return_received',
    `Received ${describeLines(lines)} back.`,
    { returnId: id },
  );
  const amount = await grantRefund(open, { id: `return:${id}`, change, actor }, { isReturn: true });
  await open.tx.nativeUpdate(
    Return,
    { id },
    { status: 'complete', receivedLines: lines, restocked: restock, toStoreCredit, refund: amount },
  );
  await publish(open.scope, 'return.completed', open.order, { ...eventDataOf({ ...row, lines }), amount });
}
