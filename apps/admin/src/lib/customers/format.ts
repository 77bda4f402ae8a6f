import { formatAmounts, humanize, type AmountSetting } from '$lib/format';
import { session } from '$lib/session';

/** The name of the record with this code, or the code where the user may not read that. */
export const nameOf = (
  records: ReadonlyArray<{ code: string; name: string }> | undefined,
  code: string | null,
) => code && (records?.find((record) => record.code === code)?.name ?? code);

export function formatLimit(limit: unknown): string {
  if (!limit) return 'No limit';
  return formatAmounts(
    typeof limit === 'string' ? { [session().channel.currency]: limit } : (limit as AmountSetting),
  );
}

export const describeCard = ({ brand, last4 }: { brand: string | null; last4: string | null }): string =>
  `${humanize(brand ?? 'card')}${last4 ? ` ending in ${last4}` : ''}`;
