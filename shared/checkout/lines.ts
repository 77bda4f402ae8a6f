import type { Line } from './types.js';

export const MAX_QUANTITY = 1_000_000;
export const MAX_LINES = 2000;

/** A line with its place in the input, so that a problem can point at it. */
interface NumberedLine extends Line {
  index: number;
}

/** Merges lines that name one SKU into the first of them. */
export function mergeLines(lines: readonly Line[]): NumberedLine[] {
  const merged = new Map<string, NumberedLine>();
  lines.forEach(({ sku, quantity }, index) => {
    const earlier = merged.get(sku);
    if (earlier) earlier.quantity += quantity;
    else merged.set(sku, { sku, quantity, index });
  });
  return [...merged.values()];
}
