import { ApplicationFailure, ApplicationFailureCategory } from '@temporalio/common';
import type { ActivityInterceptorsFactory } from '@temporalio/worker';
import { Refusal } from '../shared/problems.js';
import { withoutStatement } from '../shared/runtime/logger.js';
import { VendorError } from '../shared/vendors/error.js';

const HEARTBEAT_EVERY_MS = 2000;

/**
 * Around every activity: heartbeats, so that a dead worker is noticed in seconds however long the step may
 * take; a refusal becomes a failure that is not retried; and a vendor's error says whether and when to retry.
 */
export const activityInterceptor: ActivityInterceptorsFactory = (context) => ({
  inbound: {
    async execute(input, next) {
      const timer = context.info.heartbeatTimeoutMs
        ? setInterval(() => context.heartbeat(), HEARTBEAT_EVERY_MS)
        : undefined;
      try {
        return await next(input);
      } catch (error) {
        if (error instanceof VendorError) {
          throw ApplicationFailure.create({
            type: error.name,
            message: error.message,
            details: [{ status: error.status }],
            nonRetryable: !error.retryable,
            nextRetryDelay: error.retryAfterMs,
          });
        }
        if (!(error instanceof Refusal)) throw withoutStatement(error);
        throw ApplicationFailure.create({
          type: error.name,
          message: error.message,
          details: [error.problems],
          nonRetryable: true,
          category: ApplicationFailureCategory.BENIGN,
        });
      } finally {
        clearInterval(timer);
      }
    },
  },
});
