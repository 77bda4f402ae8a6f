import type { Logger } from 'pino';
import type { z } from 'zod';

/** Runs one SQL statement, with `?` for each parameter, and gives its rows. */
export type Sql = <Row = Record<string, unknown>>(
  statement: string,
  parameters?: unknown[],
) => Promise<Row[]>;

export type Settings = Record<string, unknown>;

export interface ChannelInfo {
  code: string;
  currency: string;
  pricesIncludeTax: boolean;
}

export interface Strategy {
  /** Unique among strategies of its kind. Settings and stored records refer to it, so it must not change. */
  name: string;
}

/** A strategy whose settings live on the payment or shipping method, or the shipping provider, that uses it. */
export interface ConfigurableStrategy<Config> extends Strategy {
  config: z.ZodObject & z.ZodType<Config>;
}

/** The last argument of every strategy call. */
export interface StrategyContext<Config = Settings> {
  channel: ChannelInfo;
  /** The method's settings for a gateway or calculator, the provider's for a carrier; otherwise the extension's, for this channel. */
  config: Config;
  sql: Sql;
  logger: Logger;
  /** Aborts when the engine stops waiting. Pass it to every outside call. */
  signal: AbortSignal;
}
