import type { Logger } from 'pino';
import type { EventType } from '../events/types.js';
import type { ChannelInfo, Settings, Sql } from '../strategies/context.js';
import type { LateFraudVerdict } from '../strategies/fraud.js';
import type { ShippingCarrierStrategy } from '../strategies/shipping.js';
import type { Orders } from './orders.js';

export interface ShippingProviderInfo<Config = Settings> {
  code: string;
  name: string;
  config: Config;
}

export interface ProviderAccess {
  /** The channel's enabled shipping providers of one of the extension's own carriers, with their secrets in the clear. */
  providersOf: <Config>(
    carrier: ShippingCarrierStrategy<Config>,
    options?: { disabledToo?: boolean },
  ) => Array<ShippingProviderInfo<Config>>;
}

/** What an extension's code gets wherever it runs in a channel. */
export interface ExtensionContext<Config = Settings> extends ProviderAccess {
  channel: ChannelInfo;
  /** The extension's settings in that channel. */
  config: Config;
  /** Read-only in a resolver or a route. In a command it runs in the transaction that holds the audit entry. */
  sql: Sql;
  logger: Logger;
  /** Encrypts a token or the like, so that it can pass through a workflow or rest in a table. */
  seal: (text: string) => string;
  unseal: (sealed: string) => string;
}

/** How routes and activities pass on what their vendor decides later. */
export interface LateVerdicts {
  /** Safe to repeat. False where `orderId` is of no checkout in this store. */
  giveFraudVerdict: (orderId: string, verdict: LateFraudVerdict) => Promise<boolean>;
}

export interface ActivityContext<Config = Settings> extends ExtensionContext<Config>, LateVerdicts {
  /** Commits what `work` does with the `sql` that it is given, or none of it if it throws. */
  transaction: <T>(work: (sql: Sql) => Promise<T>) => Promise<T>;
  orders: Orders;
  /** Aborts when the activity is cancelled or has timed out. Pass it to every outside call. */
  signal: AbortSignal;
}

/** It may run twice. Its input and result are JSON, and are kept in the workflow's history. */
export type Activity<Config = Settings> = (input: never, context: ActivityContext<Config>) => unknown;

/** How resolvers and routes reach the extension's own workflows. */
export interface WorkflowCalls {
  /** False where that workflow was already started with this `id` in this channel. */
  startWorkflow: (name: string, input?: unknown, options?: { id?: string }) => Promise<boolean>;
  /** Waits for its result, for under a minute. Its refusal is thrown. */
  runWorkflow: <Result = unknown>(name: string, input?: unknown) => Promise<Result>;
}

export interface Schedule<Config = Settings> {
  workflow: string;
  /** Anything but a positive number means that the channel has no such schedule. */
  everyMinutes(config: Config, access: ProviderAccess): number | false | undefined;
}

export interface Subscription<Config = Settings> {
  /** Its input is the `StoreEvent`. */
  workflow: string;
  /** Asked on the checkout's path, so keep it quick. */
  when?(config: Config, access: ProviderAccess): boolean;
}

export type Subscriptions<Config = Settings> = Partial<Record<EventType, Subscription<Config>>>;

export interface RouteRequest {
  /** The bytes as they were sent, for checking a signature. */
  body: Buffer;
  /** By lower-case name. */
  headers: Record<string, string | string[] | undefined>;
  query: URLSearchParams;
}

export interface RouteAnswer {
  /** 200 unless given, or 303 for a redirect. */
  status?: number;
  headers?: Record<string, string | string[]>;
  /** A string is sent as plain text unless `headers` says otherwise, and an object as JSON. */
  body?: string | object;
  redirect?: string;
}

export type RouteContext<Config = Settings> = ExtensionContext<Config> & WorkflowCalls & LateVerdicts;

/** Anyone can call it, so it must check who did. */
export type Route<Config = Settings> = (
  request: RouteRequest,
  context: RouteContext<Config>,
) => RouteAnswer | void | Promise<RouteAnswer | void>;

export type RouteKey = `${'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'} /${string}`;
