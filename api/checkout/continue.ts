import { WorkflowNotFoundError } from '@temporalio/client';
import { z } from 'zod';
import { gatewayToken } from '../../shared/checkout/input.js';
import { buyerReturned, checkoutWorkflowId } from '../../shared/checkout/messages.js';
import { parseInput } from '../../shared/input/parse.js';
import { toOutcome } from '../../shared/problems.js';
import type { Context } from '../context.js';
import { callTemporal, START_DEADLINE_MS } from '../workflows.js';
import { awaitNews } from './start.js';
import { findCheckout, UNREACHABLE, type CheckoutView } from './view.js';

const answerInput = z.object({ response: gatewayToken });

export async function continueCheckout(
  context: Context,
  id: string,
  response: string,
  answered?: number | null,
): Promise<CheckoutView | null> {
  const { engine } = context;
  const view = await findCheckout(context, id);
  if (!view?.action || (answered ?? view.action.round) !== view.action.round) return view;
  const { problems } = await toOutcome(() => response && parseInput(answerInput, { response }));
  if (problems) return { ...view, problems };

  const { round } = view.action;
  await callTemporal(engine, START_DEADLINE_MS, UNREACHABLE, () =>
    engine.temporal.workflow.getHandle(checkoutWorkflowId(id)).signal(buyerReturned, { round, response }),
  ).catch((error: unknown) => {
    if (!(error instanceof WorkflowNotFoundError)) throw error;
  });
  // Until the workflow has dealt with the answer, the row still shows the question that it answered.
  const isAnswered = ({ action }: CheckoutView) => action?.round === round;
  const latest = await awaitNews(context, view, (now) => now.status !== 'RUNNING' && !isAnswered(now));
  return isAnswered(latest) ? { ...latest, status: 'RUNNING', action: undefined } : latest;
}
