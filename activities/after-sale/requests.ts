import type { Submission } from '../../shared/after-sale/messages.js';
import { requestedWorth, unitsWithBuyer } from '../../shared/after-sale/units.js';
import type { Line } from '../../shared/checkout/types.js';
import { OrderLine, Refund, type Claim } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { sum } from '../../shared/money/money.js';
import { isClosed } from '../../shared/orders/states.js';
import { refuse } from '../../shared/problems.js';
import { pickLines } from '../orders/lines.js';
import type { OpenOrder } from '../orders/order-row.js';

// A claim or a return sets its units aside while it is open, so that nothing else can take them too.

/** Gives the lines, merged by SKU. */
export async function holdUnits(open: OpenOrder, { lines }: Submission, verb: string): Promise<Line[]> {
  const { tx, order } = open;
  if (isClosed(order.state)) refuse('INVALID_STATE', `The order is ${order.state}.`);
  if (!open.lines.some((line) => line.fulfilled > 0))
    refuse('INVALID_STATE', 'The order has not shipped yet.');
  const picked = pickLines(open.lines, lines, unitsWithBuyer, verb);
  for (const { line, units } of picked) line.requested += units;

  const refunds = await tx.find(Refund, { orderId: order.id });
  const givenBack = sum([order.claimedTotal, ...refunds.map(({ amount }) => amount)]);
  if (requestedWorth(open.lines, order.currency).plus(givenBack).gt(order.grandTotal))
    refuse(
      'INVALID_STATE',
      'What was paid for these items has been refunded already, in whole or in part.',
      'lines',
    );
  await saveRows(
    tx,
    OrderLine,
    picked.map(({ line }) => line),
  );
  return picked.map(({ line: { sku }, units }) => ({ sku, quantity: units }));
}

export async function releaseUnits(open: OpenOrder, lines: Line[]): Promise<void> {
  const picked = pickLines(open.lines, lines, (line) => line.requested, 'release');
  for (const { line, units } of picked) line.requested -= units;
  await saveRows(
    open.tx,
    OrderLine,
    picked.map(({ line }) => line),
  );
}

/** What every event of a claim or a return says. */
export const eventDataOf = ({ id, lines, reason }: Pick<Claim, 'id' | 'lines' | 'reason'>) => ({
  id,
  lines,
  reason,
});
