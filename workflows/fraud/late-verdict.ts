import { sleep } from '@temporalio/workflow';
import type { LateVerdictRequest } from '../../shared/fraud/messages.js';
import { local } from '../steps.js';

const LONGEST_PAUSE_MS = 30_000;

/** A vendor's webhook can overtake its own reply, so the verdict waits here until the checkout has ended. */
export async function lateVerdictWorkflow(request: LateVerdictRequest): Promise<void> {
  for (let ms = 200; !(await local.passOnVerdict(request)); ms = Math.min(ms * 2, LONGEST_PAUSE_MS))
    await sleep(ms);
}
