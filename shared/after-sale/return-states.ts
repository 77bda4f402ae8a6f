import { refuse } from '../problems.js';
import type { ReturnDecision, ReturnStatus } from './messages.js';

/** The statuses in which each decision can still be made. */
export const RETURN_DECISIONS: Record<ReturnDecision['status'], ReturnStatus[]> = {
  approved: ['requested'],
  rejected: ['requested', 'approved'],
  cancelled: ['requested', 'approved'],
  expired: ['approved'],
};

export function assertReceivable(status: ReturnStatus): void {
  if (status !== 'approved')
    refuse('INVALID_STATE', `Only an approved return can be received, and this one is ${status}.`);
}

/** An approved return holds its units until the goods come, so it cannot wait for ever. */
export const DAYS_TO_SEND_BACK = 30;
