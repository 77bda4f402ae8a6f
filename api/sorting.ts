import { apiError } from './errors.js';

type Direction = 'asc' | 'desc';

/**
 * An `orderBy` from a list's `sortBy` and `sortDir`. `keys` maps each name that a caller may give to its property.
 * `fallback` orders a list with no `sortBy` and breaks ties, so it must be unique, or pages would overlap.
 */
export function sortOf<const Property extends string, const Fallback extends Record<string, Direction>>(
  { sortBy, sortDir }: { sortBy?: string | null; sortDir?: 'ASC' | 'DESC' | null },
  keys: Record<string, Property>,
  fallback: Fallback,
): Array<Partial<Record<Property, Direction>> | Fallback> {
  if (!sortBy) return [fallback];
  if (!Object.hasOwn(keys, sortBy))
    throw apiError('BAD_REQUEST', `sortBy must be one of ${Object.keys(keys).join(', ')}.`);
  const chosen = { [keys[sortBy]!]: sortDir === 'DESC' ? 'desc' : 'asc' };
  return [chosen as Partial<Record<Property, Direction>>, fallback];
}
