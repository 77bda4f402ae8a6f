// A day is a local one, written 2030-01-31.
import { toDate } from './format';

const pad = (part: number, length = 2) => String(part).padStart(length, '0');

export const dayOf = (date: Date) =>
  `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;

export const isDay = (text: string | null): text is string => text !== null && dayOf(toDate(text)) === text;

export function addDays(day: string, count: number): string {
  const date = toDate(day);
  date.setDate(date.getDate() + count);
  return dayOf(date);
}

/** While its year is being typed, a day passes through the year 0002. */
export const isTypedOut = (day: string): boolean => day >= '1970';
