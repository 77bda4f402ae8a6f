import type { Rule } from './rules.js';

// The cache holds one row of bits for each product: bit n says that the product meets the product conditions in slot n.
// Rules with the same product conditions share a slot. What a customer group, or any viewer, must not see is then
// one mask over those bits, so the cache does not grow with the number of groups.

export interface CachedRule extends Rule {
  /** Its product conditions, as text. */
  key: string;
  slot: number;
}

/** The rules that a build of the cache is for. */
export interface Edition {
  /** The `rulesVersion` that it was made from. */
  version: number;
  rules: CachedRule[];
}

/** A string of 0 and 1, as PostgreSQL's `bit varying` takes it. */
export function bitsOf(slots: Iterable<number>): string {
  const bits: string[] = [];
  for (const slot of slots) bits[slot] = '1';
  return Array.from(bits, (bit) => bit ?? '0').join('');
}

/**
 * Gives each rule a slot. Conditions that the published edition has keep theirs, and new ones take slots that it does
 * not use, so a build in progress changes no bit that a reader looks at.
 */
export function assignSlots(rules: Rule[], published: Edition, keyOf: (rule: Rule) => string): CachedRule[] {
  const slots = new Map(published.rules.map((rule) => [rule.key, rule.slot]));
  const taken = new Set(published.rules.map(({ slot }) => slot));
  let free = 0;
  return rules.map((rule) => {
    const key = keyOf(rule);
    if (!slots.has(key)) {
      while (taken.has(free)) free++;
      slots.set(key, free++);
    }
    return { ...rule, key, slot: slots.get(key)! };
  });
}
