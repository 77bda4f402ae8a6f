import { isCancellation } from '@temporalio/workflow';
import { refuse } from '../../shared/problems.js';
import { problemsOf } from '../refusals.js';
import { aFewTries, firstTry } from '../steps.js';

/** Keeping a card moves no money, so unlike a payment it is given up where the gateway stays silent. */
export async function keepCard(
  step: (steps: typeof firstTry) => Promise<void>,
  field: string,
): Promise<void> {
  for (const steps of [firstTry, aFewTries]) {
    try {
      return await step(steps);
    } catch (error) {
      if (problemsOf(error) || isCancellation(error)) throw error;
    }
  }
  refuse('PAYMENT_UNAVAILABLE', 'The payment provider cannot be reached. Nothing was charged.', field);
}
