import { setTimeout as sleep } from 'node:timers/promises';
import { VendorError } from './error.js';

const WAITS_MS = [100, 400];
const LONGEST_WAIT_MS = 10_000;

/** For a call that is safe to repeat, while someone waits for it: three tries, each after any Retry-After. */
export async function withRetries<T>(call: () => Promise<T>, signal: AbortSignal): Promise<T> {
  for (const usualMs of WAITS_MS) {
    try {
      return await call();
    } catch (error) {
      if (!(error instanceof VendorError && error.retryable)) throw error;
      const waitMs = error.retryAfterMs ?? usualMs;
      if (waitMs > LONGEST_WAIT_MS) throw error;
      await sleep(waitMs, undefined, { signal });
    }
  }
  return call();
}
