import { z } from 'zod';
import { code, email, optional, percent, text, uniqueList } from '../input/fields.js';
import { slugOf } from './catalog-input.js';

export const salesRepInput = z.strictObject({ code, name: optional(text()), staffEmail: email.nullish() });
export type SalesRepChange = z.output<typeof salesRepInput>;

const commissionRateInput = z.strictObject({
  rep: optional(code),
  category: optional(text()),
  /** Null removes the rate. */
  percent: percent.nullable(),
});
export type CommissionRateChange = z.output<typeof commissionRateInput>;

export const rateKey = ({ rep, category }: Omit<CommissionRateChange, 'percent'>): string =>
  `${rep ?? '*'}/${category ? slugOf(category) : ''}`;

export const commissionRatesInput = uniqueList(commissionRateInput, 'category', rateKey);
