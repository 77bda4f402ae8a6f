import { refuse } from '../shared/problems.js';

/** Refuses where a deletion found no row. `field` is the argument that gave the `name`. */
export function assertDeleted(count: number, noun: string, name: string, field = 'code'): void {
  if (count === 0) refuse('NOT_FOUND', `There is no ${noun} "${name}".`, field);
}
