import type { Db } from '../../shared/db/database.js';
import { Term, type TermKind } from '../../shared/db/entities/index.js';
import { slugOf } from '../../shared/store/catalog-input.js';

export type Cell = string | number | boolean | Date | undefined;

/** An export: its header, and then its rows, a page at a time. */
export type Sheet = (db: Db) => AsyncGenerator<Cell[][]>;

export const PAGE_SIZE = 500;

export type NameOf = (kind: TermKind, slug: string) => string;

/** Terms are written by name, but for a renamed one, whose name would import as another term. */
export async function termNames(db: Db): Promise<NameOf> {
  const terms = (await db.findAll(Term)).filter(({ slug, name }) => slugOf(name) === slug);
  const names = new Map(terms.map(({ kind, slug, name }) => [`${kind} ${slug}`, name]));
  return (kind, slug) => names.get(`${kind} ${slug}`) ?? slug;
}
