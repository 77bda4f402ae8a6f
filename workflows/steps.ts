import { proxyActivities, proxyLocalActivities } from '@temporalio/workflow';
import type { Activities } from '../activities/index.js';

// Both kinds retry for as long as it takes, so an outage delays a workflow but never fails it.
const KEEP_TRYING = { initialInterval: '200ms', maximumInterval: '3s' } as const;

/**
 * Short steps, run within the workflow's own task. One that has finished runs again if the worker dies
 * before that task does.
 */
export const local = proxyLocalActivities<Activities>({ startToCloseTimeout: '60s', retry: KEEP_TRYING });

export const ORDINARY = { startToCloseTimeout: '2m', heartbeatTimeout: '8s', retry: KEEP_TRYING } as const;

/** Steps that may be slow, or that must not start before Temporal has recorded the reason for them. */
export const ordinary = proxyActivities<Activities>(ORDINARY);

/** For a call to a vendor that the workflow can do without. */
export const aFewTries = proxyActivities<Activities>({
  ...ORDINARY,
  retry: { ...KEEP_TRYING, initialInterval: '500ms', maximumAttempts: 5 },
});

/** A vendor's first try on the checkout path, where an ordinary activity would cost a round trip. */
export const firstTry = proxyLocalActivities<Activities>({
  startToCloseTimeout: '60s',
  retry: { maximumAttempts: 1 },
});
