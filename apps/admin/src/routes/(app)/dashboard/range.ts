import type { ReportPeriod } from '$graphql';
import { addDays, dayOf, isDay } from '$lib/days';
import { toDate } from '$lib/format';

export const PRESETS = [
  { value: '7', label: 'Last 7 days' },
  { value: '30', label: 'Last 30 days' },
  { value: '90', label: 'Last 90 days' },
  { value: '365', label: 'Last 365 days' },
];
const DAY_MS = 86_400_000;
const MOST_DAYS = 3660;
const MOST_DAILY_POINTS = 92;

/** Whole local days. `to` is the last of them. */
export interface Range {
  preset: string;
  from: string;
  to: string;
  days: number;
  period: ReportPeriod;
}

function chosen(params: URLSearchParams) {
  const [from, to] = [params.get('from'), params.get('to')];
  if (isDay(from) && isDay(to)) {
    const span = Math.round(Math.abs(toDate(to).getTime() - toDate(from).getTime()) / DAY_MS) + 1;
    return { preset: 'custom', to: from > to ? from : to, days: Math.min(span, MOST_DAYS) };
  }
  const preset = PRESETS.find(({ value }) => value === params.get('days'))?.value ?? '30';
  return { preset, to: dayOf(new Date()), days: Number(preset) };
}

export function rangeOf(params: URLSearchParams): Range {
  const { preset, to, days } = chosen(params);
  return {
    preset,
    from: addDays(to, 1 - days),
    to,
    days,
    period: days > MOST_DAILY_POINTS ? 'MONTH' : 'DAY',
  };
}

/** `before` starts a range of the same length, to compare with. */
export const variablesOf = ({ from, to, days, period }: Range) => ({
  before: toDate(addDays(from, -days)).toISOString(),
  from: toDate(from).toISOString(),
  to: toDate(addDays(to, 1)).toISOString(),
  period,
  timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
});

/** The first day of each of its periods. */
export function periodsOf({ from, days, period }: Range): string[] {
  const all = Array.from({ length: days }, (_, index) => addDays(from, index));
  return period === 'DAY' ? all : [...new Set(all.map((day) => `${day.slice(0, 7)}-01`))];
}
