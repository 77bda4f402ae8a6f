import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import type { FeeRule } from '../../fees/types.js';
import type { Settings } from '../../strategies/context.js';
import type { FraudDecision } from '../../strategies/fraud.js';
import type { PaymentRules } from '../../strategies/payment.js';
import type { ShippingRules } from '../../strategies/shipping.js';
import { flag, integer, json, key, maybe, reference, text } from '../columns.js';

// Every process keeps these tables in memory: see store-settings.ts.

/** One row, raised by every change to the tables in this file. */
export const SettingsVersion = defineEntity({
  name: 'SettingsVersion',
  properties: { id: key(text()), version: integer() },
});

export const Channel = defineEntity({
  name: 'Channel',
  properties: {
    code: key(text()),
    name: text(),
    currency: text(),
    pricesIncludeTax: flag(),
    isDefault: flag(),
    /** Made by the first migration, and not saved by anyone since. */
    isStarter: flag(),
    cartLifetimeSeconds: integer(),
    /** How long a checkout waits for the buyer at a payment challenge or an age check. */
    actionTimeoutSeconds: integer(),
    whenFraudScorerDown: text<FraudDecision>(),
    /** From shipping. With 0, only staff can enter a return. */
    returnWindowDays: integer(),
  },
});
export type Channel = InferEntity<typeof Channel>;

export const InstalledExtension = defineEntity({
  name: 'InstalledExtension',
  properties: { name: key(text()), version: text() },
});

export const ChannelExtension = defineEntity({
  name: 'ChannelExtension',
  properties: {
    channel: key(reference(Channel, 'channel', 'cascade')),
    extension: key(text()),
    enabled: flag(),
    config: json<Settings>(),
  },
});
export type ChannelExtension = InferEntity<typeof ChannelExtension>;

export const Warehouse = defineEntity({
  name: 'Warehouse',
  properties: { code: key(text()), name: text(), isDefault: flag(), priority: integer() },
});
export type Warehouse = InferEntity<typeof Warehouse>;

const methodColumns = () => ({
  code: key(text()),
  name: text(),
  enabled: flag(),
  /** Empty for every channel. */
  channels: json<string[]>(),
  config: json<Settings>(),
});

/** An account at a carrier or a broker. */
export const ShippingProvider = defineEntity({
  name: 'ShippingProvider',
  properties: { ...methodColumns(), carrierCode: text() },
});
export type ShippingProvider = InferEntity<typeof ShippingProvider>;

export const ShippingMethod = defineEntity({
  name: 'ShippingMethod',
  properties: {
    ...methodColumns(),
    provider: maybe(reference(ShippingProvider, 'provider')),
    /** With a provider, its carrier's code. */
    calculator: text(),
    taxCategory: maybe(text()),
    eligibility: json<ShippingRules>(),
  },
});
export type ShippingMethod = InferEntity<typeof ShippingMethod>;

export const PaymentMethod = defineEntity({
  name: 'PaymentMethod',
  properties: { ...methodColumns(), gateway: text(), eligibility: json<PaymentRules>() },
});
export type PaymentMethod = InferEntity<typeof PaymentMethod>;

export const Fee = defineEntity({
  name: 'Fee',
  properties: { code: key(text()), enabled: flag(), channels: json<string[]>(), rule: json<FeeRule>() },
});
export type Fee = InferEntity<typeof Fee>;

export const Role = defineEntity({
  name: 'Role',
  properties: { code: key(text()), name: text(), permissions: json<string[]>() },
});
export type Role = InferEntity<typeof Role>;
