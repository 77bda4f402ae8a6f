import { setTimeout as sleep } from 'node:timers/promises';
import { ask, type Scope } from '../../shared/runtime/scope.js';
import type { Strategy, StrategyContext } from '../../shared/strategies/context.js';

/** Asks an outside service twice, and gives nothing where it fails both times or has been switched off. */
export async function askTwice<S extends Strategy, T>(
  scope: Scope,
  strategy: S | undefined,
  call: (strategy: S, context: StrategyContext) => Promise<T>,
): Promise<T | undefined> {
  if (!strategy) return undefined;
  const attempt = () =>
    ask(scope, strategy, (context) => call(strategy, context)).catch((err: unknown) => {
      scope.engine.logger.error({ err, strategy: strategy.name }, 'A screening strategy failed');
      return undefined;
    });
  return (await attempt()) ?? sleep(300).then(attempt);
}
