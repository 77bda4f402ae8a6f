import { z } from 'zod';
import type { ReturnDecision, ReturnSubmission } from '../../shared/after-sale/messages.js';
import { DAYS_TO_SEND_BACK, RETURN_DECISIONS } from '../../shared/after-sale/return-states.js';
import { SYSTEM } from '../../shared/auth/caller.js';
import { Fulfillment, Return } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { DAY_MS } from '../../shared/durations.js';
import { answeredText } from '../../shared/input/answers.js';
import { summaryOf } from '../../shared/orders/process.js';
import { refuse } from '../../shared/problems.js';
import { ask } from '../../shared/runtime/scope.js';
import type { ReturnRequest, ReturnVerdict } from '../../shared/strategies/returns.js';
import { eventDataOf, holdUnits, releaseUnits } from '../after-sale/requests.js';
import { publish } from '../events/publish.js';
import { recordEvent } from '../orders/events.js';
import { describeLines } from '../orders/lines.js';
import type { OpenOrder } from '../orders/order-row.js';

const returnVerdict = z.discriminatedUnion('decision', [
  z.object({ decision: z.enum(['review', 'approve']) }),
  z.object({ decision: z.literal('refuse'), message: answeredText }),
]);

async function review(
  { tx, scope, order }: OpenOrder,
  { lines, reason, actor }: ReturnSubmission,
  now: number,
): Promise<ReturnVerdict> {
  const fulfillments = await tx.find(Fulfillment, { orderId: order.id }, { orderBy: { createdAt: 'asc' } });
  const shipped = fulfillments.flatMap(({ lines, createdAt }) =>
    lines.map((line) => ({ ...line, shippedAt: createdAt })),
  );
  const request: ReturnRequest = {
    order: summaryOf(order),
    lines: lines.map((line) => ({ ...line, shipments: shipped.filter(({ sku }) => sku === line.sku) })),
    reason,
    byStaff: actor.kind === 'staff',
    windowDays: scope.channel.returnWindowDays,
    now: new Date(now),
  };
  const process = scope.engine.strategies.resolve('returnProcess', scope)!;
  try {
    return returnVerdict.parse(await ask(scope, process, (context) => process.review(request, context)));
  } catch (err) {
    scope.engine.logger.error({ err, strategy: process.name }, 'A return process failed');
    return refuse('EXTENSION_FAILED', 'The return could not be reviewed. Try again later.');
  }
}

type Decidable = Pick<Return, 'id' | 'status' | 'lines' | 'reason'>;

/** A decision that comes too late changes nothing. */
export async function decideReturn(
  open: OpenOrder,
  row: Decidable,
  { status, note, actor }: ReturnDecision,
  now: number,
): Promise<void> {
  if (!RETURN_DECISIONS[status].includes(row.status)) return;
  const { tx, order } = open;
  const { id, lines } = row;
  const sendBy = status === 'approved' ? new Date(now + DAYS_TO_SEND_BACK * DAY_MS) : null;
  await tx.nativeUpdate(Return, { id }, { status, sendBy, note: note ?? null });
  if (status !== 'approved') await releaseUnits(open, lines);
  await recordEvent(
    tx,
    order.id,
    actor,
    `return_${status}`,
    `The return of ${describeLines(lines)} is ${status}.`,
    { returnId: id },
  );
  if (status === 'approved' || status === 'rejected')
    await publish(open.scope, `return.${status}`, order, { ...eventDataOf(row), note });
}

export async function requestReturn(
  open: OpenOrder,
  id: string,
  submission: ReturnSubmission,
  now: number,
): Promise<void> {
  const { tx, order } = open;
  if ((await tx.count(Return, { id })) > 0) return;
  const { actor, ...fields } = submission;
  const lines = await holdUnits(open, submission, 'return');
  const verdict = await review(open, { ...submission, lines }, now);
  if (verdict.decision === 'refuse') refuse('NOT_ALLOWED', verdict.message, 'lines');
  if (fields.toStoreCredit && !order.customerId && !order.account)
    refuse('INVALID_INPUT', 'A guest has no store credit.', 'toStoreCredit');

  const row = { ...fields, id, lines, status: 'requested' } as const;
  await saveRows(tx, Return, [row]);
  await recordEvent(tx, order.id, actor, 'return_requested', `Asked to return ${describeLines(lines)}.`, {
    returnId: id,
  });
  await publish(open.scope, 'return.requested', order, eventDataOf(row));
  if (verdict.decision === 'approve')
    await decideReturn(
      open,
      row,
      { status: 'approved', actor: actor.kind === 'staff' ? actor : SYSTEM },
      now,
    );
}
