import type { ReadOptions } from '../../../shared/import/messages.js';

const DATE =
  /^(\d{1,4})([-/.])(\d{1,2})\2(\d{1,4})(?:[T ]+(\d{1,2})(:\d\d(?::\d\d(?:\.\d+)?)?) ?([AP]M)?(Z|[+-]\d\d:\d\d)?)?$/i;

/** The instants that the text can mean: none, one or, as with 01/02/2030, two. A time with no zone is in UTC. */
export function instantsOf(text: string, order: ReadOptions['dateOrder']): string[] {
  const [, first = '', separator, second = '', third = '', hours = '0', rest = ':00', half, zone = 'Z'] =
    DATE.exec(text) ?? [];
  const orders = { dmy: [third, second, first], mdy: [third, first, second] };
  const known = order ?? (separator === '.' ? 'dmy' : undefined);
  const candidates =
    first.length === 4 ? [[first, second, third]] : known ? [orders[known]] : Object.values(orders);
  const hour = half ? (Number(hours) % 12) + (half.toUpperCase() === 'PM' ? 12 : 0) : hours;

  const instants = candidates.flatMap((parts) => {
    const day = parts.map((part) => part.padStart(2, '0')).join('-');
    const instant = new Date(`${day}T${String(hour).padStart(2, '0')}${rest}${zone}`);
    // Date takes the 31st of any month.
    return !Number.isNaN(instant.getTime()) && new Date(day).toISOString().startsWith(day)
      ? [instant.toISOString()]
      : [];
  });
  return [...new Set(instants)];
}
