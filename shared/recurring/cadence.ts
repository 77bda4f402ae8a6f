import { DAY_MS } from '../durations.js';

/** A calendar date as YYYY-MM-DD, which sorts as text. */
export type Day = string;

export interface Cadence {
  every: number;
  unit: 'DAY' | 'WEEK' | 'MONTH';
  firstDate: Day;
  /** An IANA name. */
  timeZone: string;
}

/** Late enough in the morning that no change of the clocks skips or repeats it. */
const ORDER_TIME = '06:00:00';

const dayOf = (utc: number): Day => new Date(utc).toISOString().slice(0, 10);

/** What the zone's clocks show at an instant, read as if it were UTC. */
const wallClock = (instant: number, timeZone: string): number =>
  Date.parse(`${new Date(instant).toLocaleString('sv-SE', { timeZone }).replace(' ', 'T')}Z`);

export const today = (now: number, timeZone: string): Day => dayOf(wallClock(now, timeZone));

/** The instant at which the order of that day is placed. */
export function dueAt({ timeZone }: Cadence, day: Day): number {
  const wanted = Date.parse(`${day}T${ORDER_TIME}Z`);
  const corrected = (guess: number) => guess + wanted - wallClock(guess, timeZone);
  // The first guess may lie on the other side of a change of the clocks.
  return corrected(corrected(wanted));
}

/** Each is counted from the first date, so the 31st comes back after a shorter month. */
function nthDate({ every, unit, firstDate }: Cadence, n: number): Day {
  const first = new Date(firstDate);
  if (unit !== 'MONTH') return dayOf(first.getTime() + n * every * (unit === 'WEEK' ? 7 : 1) * DAY_MS);
  const [year, month] = [first.getUTCFullYear(), first.getUTCMonth() + n * every];
  return dayOf(Math.min(Date.UTC(year, month, first.getUTCDate()), Date.UTC(year, month + 1, 0)));
}

/** The cadence's first date after the day. */
export function dateAfter(cadence: Cadence, day: Day): Day {
  let n = 0;
  while (nthDate(cadence, n) <= day) n++;
  return nthDate(cadence, n);
}

/** The cadence's first date, from `from` on, whose time has not come by `now`. */
export function firstToCome(cadence: Cadence, from: Day, now: number): Day {
  const yesterday = dayOf(wallClock(now, cadence.timeZone) - DAY_MS);
  const day = from > yesterday ? from : dateAfter(cadence, yesterday);
  return dueAt(cadence, day) > now ? day : dateAfter(cadence, day);
}

export function datesFrom(cadence: Cadence, from: Day, count: number): Day[] {
  const days = [from];
  while (days.length < count) days.push(dateAfter(cadence, days.at(-1)!));
  return days;
}
