import { allHandlersFinished, condition, setHandler } from '@temporalio/workflow';
import { Mutex } from 'async-mutex';
import type { ReturnProgress } from '../../activities/returns/index.js';
import {
  decided,
  receiveReturn,
  submitted,
  type RequestInput,
  type ReturnDecision,
  type ReturnSubmission,
} from '../../shared/after-sale/messages.js';
import { SYSTEM } from '../../shared/auth/caller.js';
import { local, ordinary } from '../steps.js';

/** Waits for staff's decision and then for the goods, which are restocked and refunded. */
export async function returnWorkflow(input: RequestInput<ReturnSubmission>): Promise<void> {
  const { id } = input;
  const turn = new Mutex();
  let progress: ReturnProgress | undefined;
  const opening = turn.runExclusive(async () => {
    const opened = await local.openReturn(input, Date.now());
    progress = opened.value;
    return opened;
  });
  const decide = (decision: ReturnDecision) =>
    turn.runExclusive(async () => {
      progress = await local.decideReturn(id, decision, Date.now());
    });

  setHandler(submitted, () => opening);
  setHandler(decided, (decision) => decide(decision as ReturnDecision));
  setHandler(receiveReturn, (receipt) =>
    turn.runExclusive(async () => {
      // Not a local activity: that could commit, and then be lost with an update that Temporal never recorded.
      const received = await ordinary.receiveGoods(id, receipt);
      if (received.problems) return received;
      await local.sendReturnRefund(id);
      progress = received.value;
      return received;
    }),
  );

  await opening;
  await condition(() => progress?.status !== 'requested');
  if (progress?.status === 'approved') {
    const waitMs = Math.max(progress.sendBy! - Date.now(), 1);
    const hasEnded = await condition(() => progress?.status !== 'approved', waitMs);
    if (!hasEnded) await decide({ status: 'expired', actor: SYSTEM });
  }
  await condition(allHandlersFinished);
}
