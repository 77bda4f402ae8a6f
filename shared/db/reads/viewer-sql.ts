import { bitsOf } from '../../compliance/cache.js';

export interface Fragment {
  sql: string;
  parameters: unknown[];
}

/** True where the `bit varying` column has none of the slots set. The cast pads a shorter row with zeros. */
export function noneSet(column: string, slots: number[]): string {
  if (slots.length === 0) return 'true';
  const mask = bitsOf(slots);
  return `(${column}::bit(${mask.length}) & B'${mask}') = B'${'0'.repeat(mask.length)}'`;
}
