import { allHandlersFinished, condition, setHandler } from '@temporalio/workflow';
import {
  decided,
  submitted,
  type ClaimDecision,
  type ClaimSubmission,
  type RequestInput,
} from '../../shared/after-sale/messages.js';
import { local } from '../steps.js';

/** Waits for staff. The first decision stands, and an approval gives one credit and at most one replacement. */
export async function claimWorkflow(input: RequestInput<ClaimSubmission>): Promise<void> {
  const { id } = input;
  let decision: ClaimDecision | undefined;
  const opening = local.openClaim(input);
  setHandler(submitted, () => opening);
  setHandler(decided, (given) => {
    decision ??= given as ClaimDecision;
  });

  let status = (await opening).value;
  if (status === 'submitted') {
    await condition(() => decision !== undefined);
    status = await local.decideClaim(id, decision!);
  }
  if (status === 'approved') {
    const replacement = await local.creditAndReplace(id);
    if (replacement) await local.startOrderWorkflow(replacement);
    await local.completeClaim(id);
  }
  await condition(allHandlersFinished);
}
