const MIN_SIMILARITY = 0.4;

export const tokenize = (text: string): string[] =>
  text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

export function trigrams(word: string): Set<string> {
  const padded = `  ${word} `;
  return new Set(Array.from({ length: padded.length - 2 }, (_, start) => padded.slice(start, start + 3)));
}

export function trigramSim(one: string, other: string): number {
  const [ours, theirs] = [trigrams(one), trigrams(other)];
  const shared = [...ours].filter((trigram) => theirs.has(trigram)).length;
  return shared / (ours.size + theirs.size - shared);
}

/** Every word must occur, or nearly. One with a digit must occur exactly: 1002 is no typo for 1001. */
export function fuzzyMatch(search: string, text: string): boolean {
  const words = tokenize(text);
  return tokenize(search).every((wanted) =>
    words.some(
      (word) => word.includes(wanted) || (!/\d/.test(wanted) && trigramSim(wanted, word) >= MIN_SIMILARITY),
    ),
  );
}

export const fuzzyFilter = <Item>(
  items: readonly Item[],
  search: string,
  textOf: (item: Item) => string,
): Item[] => (search.trim() ? items.filter((item) => fuzzyMatch(search, textOf(item))) : [...items]);
