import type { RecurringChoicesQuery, RecurringEntryFragment, RecurringPurchaseFragment } from '$graphql';
import { plural } from '$lib/format';

export const recurringPath = (id: string) => `/account/recurring/${encodeURIComponent(id)}`;

export const cadenceText = ({ every, unit }: RecurringEntryFragment['cadence']) =>
  `Every ${every === 1 ? unit.toLowerCase() : plural(every, unit.toLowerCase())}`;

/** A recurring order keeps only SKUs. Their names are those of today's quote, where there is one. */
export const namedLines = ({ lines }: RecurringPurchaseFragment, { today }: RecurringChoicesQuery) =>
  lines.map((line) => ({
    ...line,
    name: today.quote?.lines.find(({ sku }) => sku === line.sku)?.name ?? line.sku,
  }));
