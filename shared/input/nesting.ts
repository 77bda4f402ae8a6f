export const MAX_NESTING = 100;

/** `JSON.parse` reads any depth, but `JSON.stringify` and every other recursive reader would overflow the stack. */
export function isNestedTooDeeply(value: unknown, levels = MAX_NESTING): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((part) => isNestedTooDeeply(part, levels - 1));
}
