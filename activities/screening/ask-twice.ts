import { setTimeout as sleep } from 'node:timers/promises';
import { ask, type Scope } from '../../shared/runtime/scope.js';
import type { Strategy, StrategyContext } from '../../shared/strategies/context.js';
import { VendorError } from '../../shared/vendors/error.js';

const PAUSE_MS = 300;
const LONGEST_PAUSE_MS = 2000;

/** Infinity where a second try is of no use. */
function pauseAfter(error: unknown): number {
  if (!(error instanceof VendorError)) return PAUSE_MS;
  return error.retryable ? (error.retryAfterMs ?? PAUSE_MS) : Infinity;
}

/**
 * Asks an outside service twice, unless its error is final or it asks for a longer pause than a buyer can wait.
 * Gives nothing where it fails or has been switched off.
 */
export async function askTwice<S extends Strategy, T>(
  scope: Scope,
  strategy: S | undefined,
  call: (strategy: S, context: StrategyContext) => Promise<T>,
): Promise<T | undefined> {
  if (!strategy) return undefined;
  let pauseMs = PAUSE_MS;
  const attempt = () =>
    ask(scope, strategy, (context) => call(strategy, context)).catch((err: unknown) => {
      scope.engine.logger.error({ err, strategy: strategy.name }, 'A screening strategy failed');
      pauseMs = pauseAfter(err);
      return undefined;
    });
  return (await attempt()) ?? (pauseMs <= LONGEST_PAUSE_MS ? sleep(pauseMs).then(attempt) : undefined);
}
