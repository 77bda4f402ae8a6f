import { refuse } from '../shared/problems.js';

/** Refuses to delete a record while any of the counts, which are named by what they count, is above zero. */
export function assertUnused(noun: string, counts: Record<string, number>): void {
  const uses = Object.keys(counts).filter((kind) => counts[kind]! > 0);
  if (uses.length > 0)
    refuse('INVALID_STATE', `The ${noun} still has ${new Intl.ListFormat('en').format(uses)}.`, 'code');
}
