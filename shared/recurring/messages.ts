import type { Cadence, Day } from './cadence.js';
import type { RecurringPurchase } from './input.js';

export interface RecurringCommands {
  createRecurringOrder(input: {
    id: string;
    fingerprint: string;
    channel: string;
    name?: string;
    purchase: RecurringPurchase;
    cadence: Cadence;
  }): void;
  updateRecurringOrder(input: {
    id: string;
    channel: string;
    name?: string | null;
    purchase?: RecurringPurchase;
    cadence?: Cadence;
  }): void;
  pauseRecurringOrder(input: { id: string }): void;
  resumeRecurringOrder(input: { id: string }): void;
  skipRecurringOrder(input: { id: string; date?: Day }): void;
  cancelRecurringOrder(input: { id: string }): void;
  runRecurringOrder(input: { id: string; runId: string }): void;
}

export const RECURRING_CHANGE_WORKFLOW = 'recurringChangeWorkflow';

export interface Firing {
  id: string;
  /** The run that the buyer asked for. The Schedule names none. */
  runId?: string;
}
export const RECURRING_RUN_WORKFLOW = 'recurringRunWorkflow';

export const recurringScheduleId = (id: string): string => `recurring-order-${id}`;
