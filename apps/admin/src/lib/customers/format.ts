import { formatMoney } from '$lib/format';
import { currencies, session } from '$lib/session';

/** The name of the record with this code, or the code where the user may not read that. */
export const nameOf = (
  records: ReadonlyArray<{ code: string; name: string }> | undefined,
  code: string | null,
) => code && (records?.find((record) => record.code === code)?.name ?? code);

export function formatLimit(limit: unknown): string {
  if (!limit) return 'No limit';
  const amounts =
    typeof limit === 'string' ? { [session().channel.currency]: limit } : (limit as Record<string, string>);
  return Object.entries(amounts)
    .map(([currency, amount]) => formatMoney({ amount, currency }))
    .join(', ');
}

export const currencyOptions = () => currencies().map((value) => ({ value, label: value }));
