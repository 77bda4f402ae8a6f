import { z } from 'zod';
import { text, wholeNumber } from '../input/fields.js';
import type { Engine } from '../runtime/engine.js';

const instructions = text(2000).optional();

export const netTermsConfig = z.strictObject({
  instructions,
  remind_days_before: wholeNumber(0, 365).default(3),
  overdue_every_days: wholeNumber(1, 365).default(7),
  overdue_reminders: wholeNumber(1, 24).default(4),
});

export const advanceConfig = z.strictObject({
  instructions,
  pay_within_days: wholeNumber(1, 365).default(7),
});

/** What a payment method can name as its `gateway` in order to have none. */
export const OFFLINE_GATEWAYS = [
  { name: 'net_terms', config: netTermsConfig },
  { name: 'offline', config: advanceConfig },
];

/** An extension's gateway of the same name comes first. */
export const isOfflineMethod = ({ strategies }: Engine, { gateway }: { gateway: string }): boolean =>
  OFFLINE_GATEWAYS.some(({ name }) => name === gateway) &&
  !strategies.resolve('paymentProcess', { name: gateway });
