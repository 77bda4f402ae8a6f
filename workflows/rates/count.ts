import type { Outcome } from '../../shared/problems.js';
import type { Excess, RateEventRequest } from '../../shared/rates/messages.js';
import { local } from '../steps.js';

export async function countRateWorkflow(request: RateEventRequest): Promise<Outcome<Excess | null>> {
  return { value: await local.countUnlessFull(request) };
}
