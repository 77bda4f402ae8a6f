import type {
  Receipt,
  RequestInput,
  ReturnDecision,
  ReturnStatus,
  ReturnSubmission,
} from '../../shared/after-sale/messages.js';
import { Return } from '../../shared/db/entities/index.js';
import { tellOrderOfPayment } from '../../shared/orders/signal.js';
import { toOutcome } from '../../shared/problems.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { requestStep } from '../after-sale/step.js';
import { openOrder, type OpenOrder } from '../orders/order-row.js';
import { receiveGoods } from './receive.js';
import { decideReturn, requestReturn } from './request.js';

export interface ReturnProgress {
  status: ReturnStatus;
  sendBy?: number;
}

/** `now` is the workflow's time. */
export function returnActivities(engine: Engine) {
  const { db } = engine;
  async function progressOf(id: string): Promise<ReturnProgress> {
    const { status, sendBy } = await db.findOneOrFail(Return, { id });
    return { status, sendBy: sendBy?.getTime() };
  }

  async function step(id: string, work: (open: OpenOrder, row: Return) => Promise<void>) {
    await requestStep(engine, (tx) => tx.findOneOrFail(Return, { id }), work);
    return progressOf(id);
  }

  return {
    openReturn: ({ id, submission }: RequestInput<ReturnSubmission>, now: number) =>
      toOutcome(async () => {
        if (submission)
          await db.transactional(async (tx) =>
            requestReturn(await openOrder(engine, tx, submission.orderId), id, submission, now),
          );
        return progressOf(id);
      }),

    decideReturn: (id: string, decision: ReturnDecision, now: number) =>
      step(id, (open, row) => decideReturn(open, row, decision, now)),

    receiveGoods: (id: string, receipt: Receipt) =>
      toOutcome(() => step(id, (open, row) => receiveGoods(open, row, receipt))),

    /** The order's own workflow moves the money that the refund has queued. */
    async sendReturnRefund(id: string): Promise<void> {
      await tellOrderOfPayment(engine, (await db.findOneOrFail(Return, { id })).orderId);
    },
  };
}
