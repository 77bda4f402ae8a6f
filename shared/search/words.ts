const MAX_WORD_LENGTH = 40;
export const MIN_TYPO_LENGTH = 4;

/** Lower case, without accents, split at all but letters and digits. Every engine is given these, so they agree. */
export function wordsOf(text: string): string[] {
  const folded = text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase();
  return (folded.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? []).map((word) =>
    word.length > MAX_WORD_LENGTH ? [...word].slice(0, MAX_WORD_LENGTH).join('') : word,
  );
}

/** A size, a year or a part number that is one digit off is another thing, not a typo. */
export const isSpelled = (word: string): boolean => !/\p{N}/u.test(word);

/** The word, and each way to leave one letter out. Two words that are one edit apart share one of these. */
export function deletionsOf(word: string): string[] {
  const letters = [...word];
  return [...new Set([word, ...letters.map((_letter, index) => letters.toSpliced(index, 1).join(''))])];
}

/** At most one letter added, dropped or changed, or two neighbours swapped. */
export function isOneEditApart(first: string, second: string): boolean {
  const [a, b] = [[...first], [...second]];
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const sameAfter = (skipA: number, skipB: number) =>
    a.slice(at + skipA).join('') === b.slice(at + skipB).join('');
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at];
  return sameAfter(1, 1) || sameAfter(1, 0) || sameAfter(0, 1) || (swapped && sameAfter(2, 2));
}
