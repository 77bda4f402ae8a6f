import type { z } from 'zod';
import { sqlOn, type Db } from '../db/database.js';
import { byCode, type ActiveChannel, type StoreSettings } from '../db/store-settings.js';
import { hideInAnswer, hideInError, secretsIn } from '../extensions/hide-secrets.js';
import type { Settings, Strategy, StrategyContext } from '../strategies/context.js';
import type { Engine } from './engine.js';

const STRATEGY_TIMEOUT_MS = 5000;

/** The engine as one step sees it: in one channel, with the settings of that moment. */
export interface Scope {
  engine: Engine;
  db: Db;
  settings: StoreSettings;
  channel: ActiveChannel;
}

export async function openScope(engine: Engine, channelCode: string, db = engine.db): Promise<Scope> {
  const settings = await engine.settings.current(db);
  const channel = byCode(settings.channels, channelCode);
  if (!channel) throw new Error(`There is no channel ${channelCode}`);
  return { engine, db, settings, channel };
}

/** What the channel has set for the extension that brought the strategy. */
export const extensionConfigOf = (
  { engine, channel }: Pick<Scope, 'engine' | 'channel'>,
  strategy: Strategy,
): Settings => channel.extensions.get(engine.strategies.extensionOf(strategy) ?? '') ?? {};

/** Calls a strategy with its context, and stops waiting for it after the timeout. What it says comes without its secrets. */
export async function ask<T>(
  { engine, db, channel }: Scope,
  strategy: Strategy & { config?: z.ZodObject },
  call: (context: StrategyContext) => T | Promise<T>,
  { config, timeoutMs = STRATEGY_TIMEOUT_MS }: { config?: Settings; timeoutMs?: number } = {},
): Promise<T> {
  const extensionConfig = extensionConfigOf({ engine, channel }, strategy);
  const controller = new AbortController();
  const context: StrategyContext = {
    channel: { code: channel.code, currency: channel.currency, pricesIncludeTax: channel.pricesIncludeTax },
    config: config ?? extensionConfig,
    sql: sqlOn(db),
    // Made when they are read: a checkout asks a dozen strategies, and few use either.
    get logger() {
      return engine.logger.child({ strategy: strategy.name });
    },
    get signal() {
      return controller.signal;
    },
  };
  function secrets(): string[] {
    const name = engine.strategies.extensionOf(strategy);
    const schema = engine.extensions.find(({ manifest }) => manifest.name === name)?.manifest.config_schema;
    return [...secretsIn(strategy.config, context.config), ...secretsIn(schema, extensionConfig)];
  }
  let timer: NodeJS.Timeout | undefined;
  const timeout = new Promise<never>((_resolve, reject) => {
    timer = setTimeout(() => {
      const error = new Error(`The strategy ${strategy.name} did not answer within ${timeoutMs} ms`);
      controller.abort(error);
      reject(error);
    }, timeoutMs);
  });
  async function answer(): Promise<T> {
    try {
      return hideInAnswer(await Promise.race([call(context), timeout]), secrets);
    } catch (error) {
      throw hideInError(error, secrets());
    }
  }
  try {
    return await (engine.observer?.strategyCall(engine.strategies.kindOf(strategy), strategy.name, answer) ??
      answer());
  } finally {
    clearTimeout(timer);
  }
}

/** True where every strategy agrees. One that fails counts as a no. */
export async function allAgree<S extends Strategy>(
  scope: Scope,
  strategies: S[],
  question: (strategy: S, context: StrategyContext) => boolean | Promise<boolean>,
): Promise<boolean> {
  const answers = await Promise.all(
    strategies.map((strategy) =>
      ask(scope, strategy, (context) => question(strategy, context)).catch((err: unknown) => {
        scope.engine.logger.error({ err, strategy: strategy.name }, 'An eligibility strategy failed');
        return false;
      }),
    ),
  );
  return answers.every((answer) => answer === true);
}
