import { StatementDocument } from '$graphql';
import { found, type Loading } from '$lib/api';
import { dayOf, isDay } from '$lib/days';
import { toDate } from '$lib/format';
import { loadListAt } from '$lib/table';

/** The first and last day of the month that is `shift` months from the date's. */
export function monthOf(date: Date, shift = 0): { from: string; to: string } {
  const day = (months: number, number: number) =>
    dayOf(new Date(date.getFullYear(), date.getMonth() + months, number));
  return { from: day(shift, 1), to: day(shift + 1, 0) };
}

/** For the URL's `from` and `to`, or else this month. */
export async function loadStatement({ fetch, url }: Loading, rep: string) {
  const dayAt = (name: string) => {
    const day = url.searchParams.get(name);
    return isDay(day) ? day : undefined;
  };
  const month = monthOf(toDate(dayAt('from') ?? dayAt('to') ?? new Date()));
  const period = { from: dayAt('from') ?? month.from, to: dayAt('to') ?? month.to };
  const asked = new URL(url.href);
  for (const [name, day] of Object.entries(period)) asked.searchParams.set(name, day);
  const { list } = await loadListAt(
    { fetch, url: asked },
    StatementDocument,
    (data) => found(data.list, 'statement'),
    { rep },
  );
  return { period, list };
}

export type Statement = Awaited<ReturnType<typeof loadStatement>>;
