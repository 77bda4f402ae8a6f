import { sqlOn, type Db } from '../../shared/db/database.js';
import { raiseSettingsVersion } from '../../shared/db/store-settings.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { judgeForCache } from '../compliance/cache-rows.js';
import { readDocuments, type ProductDocument } from './documents.js';
import { learnSpellings } from './postgres/spellings.js';

const REPRICE_PAGE_SIZE = 1000;
/** A tsvector holds a megabyte. */
const MAX_WORDS = 5000;

/** Words hold only letters and digits, so none needs escaping. */
const vectorOf = ({ nameWords, otherWords, staffWords }: ProductDocument): string =>
  [
    ...nameWords.map((word) => `'${word}':1A`),
    ...otherWords.map((word) => `'${word}':2B`),
    ...staffWords.map((word) => `'${word}':3C`),
  ]
    .slice(0, MAX_WORDS)
    .join(' ');

/** Writes the products' search entries, compliance bits included, under a new revision. */
export async function writeEntries(engine: Engine, tx: Db, ids: string[]): Promise<void> {
  const matches = new Map((await judgeForCache(engine, tx, { ids })).map((row) => [row.id, row.matches]));
  const [state] = await sqlOn(tx)<{ revision: number }>(
    'update search_state set revision = revision + 1 returning revision',
  );
  const documents = await readDocuments(tx, ids);
  const rows = documents.map((document) => ({
    product_id: document.id,
    position: document.position,
    revision: state!.revision,
    shown: document.shown,
    matches: matches.get(document.id),
    channels: document.channels.length > 0 ? document.channels : null,
    facets: document.facets,
    prices: document.prices,
    slug: document.slug,
    sort_name: document.sortName,
    skus: document.skus,
    literal: [document.name.toLowerCase(), ...document.skus].join('\n'),
    words: vectorOf(document),
    reprice_at: document.repriceAt,
  }));
  if (rows.length === 0) return;
  const changed = Object.keys(rows[0]!).map((column) => `${column} = excluded.${column}`);
  await tx.execute(
    `insert into search_entry select * from json_populate_recordset(null::search_entry, ?) order by position
     on conflict (product_id) do update set ${changed.slice(1).join()}`,
    [JSON.stringify(rows)],
  );
  await learnSpellings(
    sqlOn(tx),
    documents.flatMap(({ nameWords, otherWords }) => [...nameWords, ...otherWords]),
  );
}

/** Rewrites a page of the entries whose sale has started or ended. True where there may be more. */
export async function repriceEntries(engine: Engine, tx: Db): Promise<boolean> {
  const due = await sqlOn(tx)<{ id: string }>(
    'select product_id as id from search_entry where reprice_at <= now() limit ?',
    [REPRICE_PAGE_SIZE],
  );
  if (due.length === 0) return false;
  await raiseSettingsVersion(tx);
  await writeEntries(
    engine,
    tx,
    due.map(({ id }) => id),
  );
  return due.length === REPRICE_PAGE_SIZE;
}
