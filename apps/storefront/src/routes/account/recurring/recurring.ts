import type { RecurringEntryFragment } from '$graphql';
import { plural } from '$lib/format';

export const recurringPath = (id: string) => `/account/recurring/${encodeURIComponent(id)}`;

export const cadenceText = ({ every, unit }: RecurringEntryFragment['cadence']) =>
  `Every ${every === 1 ? unit.toLowerCase() : plural(every, unit.toLowerCase())}`;
