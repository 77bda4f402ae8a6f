import type { z } from 'zod';
import type { Caller } from '../auth/caller.js';
import type { Device } from '../checkout/types.js';
import type { Problem } from '../problems.js';
import type { Settings } from '../strategies/context.js';
import type { ExtensionContext, WorkflowCalls } from './work.js';

/** What an extension's resolvers and commands both get. */
export interface CallContext<Config = Settings> extends ExtensionContext<Config> {
  caller: Caller;
}

export interface ResolverContext<Config = Settings> extends CallContext<Config>, WorkflowCalls {
  device: Device;
  /** Counts a call that costs money, such as 'age checks', and refuses with `RATE_LIMITED` once the caller has made too many. */
  limitRate: (what: string) => Promise<void>;
  /** Runs one of the extension's own commands, and gives a mutation's answer: the result's keys, and `problems`. */
  run: (command: string, input: unknown) => Promise<Record<string, unknown> & { problems: Problem[] }>;
}

// Taken from a method, so that a resolver may declare narrower types for its parent and arguments.
export type Resolver<Config = Settings> = {
  resolve(parent: unknown, args: Record<string, unknown>, context: ResolverContext<Config>): unknown;
}['resolve'];

export interface ExtensionGraphql<Config = Settings> {
  /** New types, and `extend type` for fields on those that exist. */
  typeDefs: string;
  /** By type and field. A field without one reads its parent's key. */
  resolvers?: Record<string, Record<string, Resolver<Config>>>;
  /** Fields, such as `Query.notice`, that give null rather than an error where the extension is off. */
  nullWhenOff?: string[];
}

export interface ExtensionCommand<Input extends z.ZodObject = z.ZodObject, Config = Settings> {
  /** Mark with `secret()` what must stay out of histories and the audit log. */
  input: Input;
  /** Its `sql` takes effect once; anything else that it does may be repeated. Its result is logged. */
  run(input: z.output<Input>, context: CallContext<Config>): object | void | Promise<object | void>;
}
