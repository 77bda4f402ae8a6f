/** One rate of one subject, such as the declined cards of an address. */
export interface Counter {
  /** A keyed hash, so that the table names nobody. */
  key: string;
  /** What is counted, in the plural. */
  what: string;
  most: number;
  minutes: number;
}

export interface Excess {
  message: string;
  retryAfterSeconds: number;
}

export interface RateEventRequest {
  id: string;
  counters: Counter[];
}

export const COUNT_RATE_WORKFLOW = 'countRateWorkflow';
