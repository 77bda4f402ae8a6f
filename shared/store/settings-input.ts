import { z } from 'zod';
import { countryInput, regionInput } from '../addresses/input.js';
import {
  amountSetting,
  code,
  count,
  currency,
  decimal,
  isStorable,
  NOT_STORABLE,
  optional,
  text,
  wholeNumber,
} from '../input/fields.js';
import { Decimal } from '../money/money.js';

const YEAR_SECONDS = 365 * 24 * 3600;

/** Checked against its extension's, gateway's or calculator's own schema when it is saved. */
export const configInput = z.record(text(), z.json()).superRefine((config, context) => {
  JSON.stringify(config, (key, value: unknown) => {
    if (isStorable(key) && (typeof value !== 'string' || isStorable(value))) return value;
    context.addIssue(NOT_STORABLE);
    return undefined;
  });
});

/** `true` or settings switch an extension on; `false` switches it off and keeps its settings. */
const extensionSwitch = z
  .union([z.boolean(), configInput], { error: "Must be true, false or the extension's settings." })
  .transform((value) =>
    typeof value === 'boolean' ? { enabled: value, config: {} } : { enabled: true, config: value },
  );

export const channelInput = z.strictObject({
  code,
  name: optional(text()),
  default: optional(z.boolean()),
  currency: optional(currency),
  pricesIncludeTax: optional(z.boolean()),
  cartLifetimeSeconds: optional(wholeNumber(1, YEAR_SECONDS)),
  actionTimeoutSeconds: optional(wholeNumber(1, 7 * 24 * 3600)),
  returnWindowDays: optional(wholeNumber(0, 3650)),
  whenFraudScorerDown: optional(z.enum(['allow', 'review', 'block'])),
  extensions: optional(z.record(code, extensionSwitch)),
});
export type ChannelChange = z.output<typeof channelInput>;

export const warehouseInput = z.strictObject({
  code,
  name: optional(text()),
  default: optional(z.boolean()),
  priority: optional(count),
});
export type WarehouseChange = z.output<typeof warehouseInput>;

const postalCode = z.string({ error: 'Must be in quotes, so that a leading zero survives.' }).pipe(text(20));

export const taxRateInput = z.strictObject({
  name: text(),
  /** Tells rates with one name apart. */
  code: optional(text()),
  percent: optional(
    decimal.pipe(z.string().refine((percent) => new Decimal(percent).lte(1000), 'Must be at most 1000.')),
  ),
  country: optional(countryInput),
  state: text().nullish(),
  county: text().nullish(),
  city: text().nullish(),
  postalCode: postalCode.nullish(),
  taxCategory: text().nullish(),
  standardOnly: optional(z.boolean()),
  taxesShipping: optional(z.boolean()),
  compound: optional(z.boolean()),
  priority: count.nullish(),
});
export type TaxRateChange = z.output<typeof taxRateInput>;

const methodFields = {
  code,
  name: optional(text()),
  enabled: optional(z.boolean()),
  channels: optional(z.array(code)),
  config: optional(configInput),
};

export const shippingProviderInput = z.strictObject({ ...methodFields, carrierCode: optional(code) });
export type ShippingProviderChange = z.output<typeof shippingProviderInput>;

export const shippingMethodInput = z.strictObject({
  ...methodFields,
  provider: code.nullish(),
  calculator: optional(code),
  taxCategory: text().nullish(),
  eligibility: optional(
    z.strictObject({
      countries: optional(z.array(countryInput)),
      states: optional(z.array(regionInput)),
      excludeStates: optional(z.array(regionInput)),
      postalCodes: optional(z.array(postalCode)),
      minWeightGrams: optional(count),
      maxWeightGrams: optional(count),
    }),
  ),
});
export type ShippingMethodChange = z.output<typeof shippingMethodInput>;

export const paymentMethodInput = z.strictObject({
  ...methodFields,
  gateway: optional(code),
  eligibility: optional(
    z.strictObject({
      countries: optional(z.array(countryInput)),
      minTotal: optional(amountSetting),
      maxTotal: optional(amountSetting),
      signedInOnly: optional(z.boolean()),
    }),
  ),
});
export type PaymentMethodChange = z.output<typeof paymentMethodInput>;
