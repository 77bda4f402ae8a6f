import type { RecurringRun } from '../../shared/db/entities/index.js';
import { readCheckout } from '../checkout/view.js';
import type { Context } from '../context.js';
import { hasJustBegun } from '../terminated.js';

/** A terminated run never records its outcome, but its checkout goes on and has one. */
export async function withOutcome(context: Context, run: RecurringRun): Promise<RecurringRun> {
  if (run.status !== 'RUNNING' || hasJustBegun(run)) return run;
  const checkout = await readCheckout(context, run.id);
  if (checkout?.status !== 'PLACED' && checkout?.status !== 'FAILED') return run;
  return { ...run, status: checkout.status, orderId: checkout.orderId, problems: checkout.problems };
}
