import type { Edition } from '../compliance/cache.js';
import { openConfig } from '../extensions/config.js';
import type { Extension } from '../extensions/definition.js';
import { templatesWith, type StoreTemplate } from '../notifications/templates.js';
import type { Keys } from '../runtime/keys.js';
import type { Settings } from '../strategies/context.js';
import { sqlOn, type Db } from './database.js';
import {
  Channel,
  ChannelExtension,
  ComplianceRule,
  ComplianceState,
  Fee,
  PaymentMethod,
  Role,
  ShippingMethod,
  ShippingProvider,
  TemplateOverride,
  Warehouse,
  WebhookEndpoint,
} from './entities/index.js';

export interface ActiveChannel extends Channel {
  /** The extensions that are on, each with its settings. */
  extensions: Map<string, Settings>;
  /** Those that are on, but that this process did not find. */
  missingExtensions: string[];
}

/** The store's small tables, with their secrets decrypted. */
export interface StoreSettings {
  channels: ActiveChannel[];
  /** In order of preference. */
  warehouses: Warehouse[];
  shippingProviders: ShippingProvider[];
  shippingMethods: ShippingMethod[];
  paymentMethods: PaymentMethod[];
  fees: Fee[];
  notificationTemplates: StoreTemplate[];
  roles: Role[];
  /** Their secrets are still encrypted. */
  webhooks: WebhookEndpoint[];
  complianceRules: ComplianceRule[];
  /** The rules that the cache was last built for, which lists are filtered by. */
  compliance: Edition;
  /** Raised by every change to settings, products or rules. */
  version: number;
}

export interface SettingsSource {
  keys: Keys;
  extensions: Extension[];
  development: boolean;
}

export const byCode = <Row extends { code: string }>(
  rows: Row[],
  code: string | undefined,
): Row | undefined => rows.find((row) => row.code === code);

/** Of channels or warehouses. A store always has one. */
export const defaultOf = <Row extends { isDefault: boolean }>(rows: Row[]): Row =>
  rows.find(({ isDefault }) => isDefault)!;

export const servesChannel = (
  row: { enabled: boolean; channels: string[] },
  channel: { code: string },
): boolean => row.enabled && (row.channels.length === 0 || row.channels.includes(channel.code));

async function readVersion(db: Db): Promise<number> {
  const [row] = await sqlOn(db)<{ version: number }>('select version from settings_version');
  return row!.version;
}

export async function readSettings(
  db: Db,
  { keys, extensions, development }: SettingsSource,
): Promise<StoreSettings> {
  const version = await readVersion(db);
  const inOrder = { orderBy: { code: 'asc' } } as const;
  const opened = <Row extends { config: Settings }>(row: Row): Row => ({
    ...row,
    config: openConfig(row.config, keys),
  });
  const switches = (await db.findAll(ChannelExtension)).map(opened);

  const activate = (channel: Channel): ActiveChannel => {
    const enabled = new Map<string, Settings>();
    for (const { manifest } of extensions) {
      const row = switches.find(
        (entry) => entry.channel === channel.code && entry.extension === manifest.name,
      );
      if (!(row?.enabled ?? (development && manifest.on_in_development))) continue;
      const config = row?.config ?? {};
      // Parsing fills in the defaults, also those that a later version of the extension brought.
      enabled.set(manifest.name, manifest.config_schema?.safeParse(config).data ?? config);
    }
    const missingExtensions = switches
      .filter((row) => row.channel === channel.code && row.enabled && !enabled.has(row.extension))
      .map((row) => row.extension);
    return { ...channel, extensions: enabled, missingExtensions };
  };

  return {
    channels: (await db.findAll(Channel, inOrder)).map(activate),
    warehouses: await db.findAll(Warehouse, { orderBy: { priority: 'asc', isDefault: 'desc', code: 'asc' } }),
    shippingProviders: (await db.findAll(ShippingProvider, inOrder)).map(opened),
    shippingMethods: (await db.findAll(ShippingMethod, inOrder)).map(opened),
    paymentMethods: (await db.findAll(PaymentMethod, inOrder)).map(opened),
    fees: await db.findAll(Fee, inOrder),
    notificationTemplates: templatesWith(await db.findAll(TemplateOverride)),
    roles: await db.findAll(Role, inOrder),
    webhooks: await db.findAll(WebhookEndpoint, inOrder),
    complianceRules: await db.findAll(ComplianceRule, inOrder),
    compliance: (await db.findOneOrFail(ComplianceState, { id: 'compliance' })).published,
    version,
  };
}

/** Call it first in a transaction that changes settings: it also lines such transactions up. */
export async function raiseSettingsVersion(tx: Db): Promise<void> {
  await tx.execute('update settings_version set version = version + 1');
}

/** Takes a turn among those transactions, without making every process read its settings again. */
export async function lockSettings(tx: Db): Promise<void> {
  await tx.execute('select from settings_version for update');
}

/** Never stale: each use costs one look at the version, and reads the tables again when that has moved. */
export class SettingsCache {
  #cached?: StoreSettings;

  constructor(private readonly source: SettingsSource) {}

  async current(db: Db): Promise<StoreSettings> {
    const version = await readVersion(db);
    if (this.#cached?.version === version) return this.#cached;
    const settings = await readSettings(db, this.source);
    this.#cached = settings;
    return settings;
  }
}
