import type { Logger } from 'pino';
import { z } from 'zod';
import type { Settings, Sql } from '../strategies/context.js';
import type { StrategyKind, StrategyKinds } from '../strategies/registry.js';
import type { AdminPage, AdminWidget } from './admin.js';
import type { ExtensionCommand, ExtensionGraphql } from './calls.js';
import type { Activity, Route, RouteKey, Schedule, Subscriptions } from './work.js';

export const EXTENSION_CATEGORIES = [
  'payment',
  'shipping',
  'tax',
  'compliance',
  'communication',
  'authentication',
  'fraud',
  'storage',
  'other',
] as const;

export interface Manifest<Config = Settings> {
  name: string;
  /** What the admin panel calls it, where its name written as words will not do. */
  title?: string;
  /** Three numbers, such as 1.2.0. */
  version: string;
  description: string;
  category: (typeof EXTENSION_CATEGORIES)[number];
  /** These load first, and must be on in a channel before this one can be. */
  depends_on?: string[];
  /** These cannot be on in the same channel. */
  conflicts_with?: string[];
  /** The settings that each channel gives it. Mark secrets with `secret()`. */
  config_schema?: z.ZodObject & z.ZodType<Config>;
  /** Codenames that roles can hold, each with what it allows. */
  permissions?: Record<string, string>;
  /** In development it is on in every channel that has not switched it off. */
  on_in_development?: boolean;
  /** Production refuses to have it on, unless PAWL_ALLOW_UNSAFE says otherwise. */
  test_only?: boolean;
  /** Pages of its own in the admin panel. */
  admin_pages?: AdminPage[];
  /** Cards on the panel's pages. */
  admin_widgets?: AdminWidget[];
}

export interface HookContext {
  /** Runs in the transaction that records the event, so what it writes happens exactly once. */
  sql: Sql;
  /** Adds a product trait for staff to fill in, unless the store has it. */
  addTrait: (key: string, name: string) => Promise<void>;
  logger: Logger;
}

export type RegisterStrategy<Config> = <Kind extends StrategyKind>(
  kind: Kind,
  strategy: StrategyKinds<Config>[Kind],
) => void;

export interface Hooks<Config> {
  /** At every start of every API and worker process. Keep it quick, and write nothing. */
  onActivate?(context: { register: RegisterStrategy<Config>; logger: Logger }): void | Promise<void>;
  /** When it is first switched on in any channel. */
  onInstall?(context: HookContext): void | Promise<void>;
  /** Each time a channel switches it off. */
  onDeactivate?(context: HookContext & { channel: string }): void | Promise<void>;
  /** When staff uninstall it. Switching it on after that installs it anew. */
  onUninstall?(context: HookContext): void | Promise<void>;
  /** When the first worker starts with a later version than the installed one. */
  onUpgrade?(context: HookContext & { from: string; to: string }): void | Promise<void>;
}

export interface Extension<Config = Settings> {
  manifest: Manifest<Config>;
  hooks?: Hooks<Config>;
  strategies?: { [Kind in StrategyKind]?: Array<StrategyKinds<Config>[Kind]> };
  /** SQL by name. `pawl migrate` runs each once, in this order, so only ever add to the end. */
  migrations?: Record<string, string>;
  graphql?: ExtensionGraphql<Config>;
  /** Its writes, by name. Its resolvers run them. */
  commands?: Record<string, ExtensionCommand<z.ZodObject, Config>>;
  /** The module whose exported functions are its workflows, as `new URL('./workflows.js', import.meta.url)`. */
  workflows?: URL;
  activities?: Record<string, Activity<Config>>;
  /** Each becomes a Temporal Schedule in every channel where the extension is on. */
  schedules?: Record<string, Schedule<Config>>;
  subscriptions?: Subscriptions<Config>;
  /** By method and path, such as `POST /webhook`. */
  routes?: Partial<Record<RouteKey, Route<Config>>>;
}

export const defineExtension = <Config = Settings>(extension: Extension<Config>): Extension<Config> =>
  extension;

/** Gives `run` the type of its input. */
export const defineCommand = <Input extends z.ZodObject, Config = Settings>(
  command: ExtensionCommand<Input, Config>,
): ExtensionCommand<Input, Config> => command;

/** A setting or a command's input that is encrypted wherever Pawl keeps it, and never returned. */
export const secret = () => z.string().min(1, 'Must not be empty.').meta({ secret: true });
