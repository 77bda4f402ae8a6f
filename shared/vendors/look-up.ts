/** A table for a vendor's words. In a plain object, "constructor" would find something. */
export const lookUp = <Value>(entries: Record<string, Value>): Record<string, Value | undefined> =>
  Object.assign(Object.create(null) as Record<string, Value>, entries);
