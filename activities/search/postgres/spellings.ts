import { deletionsOf, isOneEditApart, isSpelled, MIN_TYPO_LENGTH } from '../../../shared/search/words.js';
import type { Sql } from '../../../shared/strategies/context.js';

export async function learnSpellings(sql: Sql, words: string[]): Promise<void> {
  const spelled = [...new Set(words)].filter((word) => isSpelled(word) && word.length >= MIN_TYPO_LENGTH - 1);
  const unknown = await sql<{ given: string }>(
    `select given from json_array_elements_text(?) given
     where (select true from search_spelling where deletion = given and word = given) is null`,
    [JSON.stringify(spelled)],
  );
  if (unknown.length === 0) return;
  const pairs = unknown.flatMap(({ given }) => deletionsOf(given).map((deletion) => [deletion, given]));
  await sql(
    `insert into search_spelling (deletion, word)
     select pair ->> 0, pair ->> 1 from jsonb_array_elements(?) pair on conflict do nothing`,
    [JSON.stringify(pairs)],
  );
}

/** For each word, those in the catalogue that it may be a typo of. They come from hidden products too, so never show them. */
export async function correctionsOf(sql: Sql, words: string[]): Promise<string[][]> {
  const mayBeTypo = (word: string) => word.length >= MIN_TYPO_LENGTH;
  const deletions = words.filter(mayBeTypo).flatMap(deletionsOf);
  if (deletions.length === 0) return words.map(() => []);
  const near = await sql<{ word: string }>(
    'select distinct word from search_spelling where deletion in (?) order by word',
    [deletions],
  );
  return words.map((typed) =>
    near.map(({ word }) => word).filter((word) => mayBeTypo(typed) && isOneEditApart(typed, word)),
  );
}
