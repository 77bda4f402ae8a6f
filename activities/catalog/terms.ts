import type { Db } from '../../shared/db/database.js';
import { Term, type TermKind } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { slugOf, type TermChange } from '../../shared/store/catalog-input.js';
import type { CommandContext } from '../commands/context.js';

/** Collects the terms that a save names, and creates those that are new. */
export class NamedTerms {
  readonly #terms = new Map<string, Term>();

  /** Gives the term's slug. A trait's key is kept as it was typed. */
  name(kind: TermKind, name: string): string {
    const slug = kind === 'trait' ? name : slugOf(name);
    if (!this.#terms.has(`${kind} ${slug}`)) this.#terms.set(`${kind} ${slug}`, { kind, slug, name });
    return slug;
  }

  nameAll(kind: TermKind, names: string[] | undefined): string[] | undefined {
    return names && [...new Set(names.map((name) => this.name(kind, name)))];
  }

  create(tx: Db): Promise<void> {
    return saveRows(tx, Term, [...this.#terms.values()], { update: [] });
  }
}

export async function nameTaxCategory(tx: Db, name: string): Promise<string> {
  const terms = new NamedTerms();
  const slug = terms.name('tax_category', name);
  await terms.create(tx);
  return slug;
}

export const saveTerms =
  (kind: TermKind) =>
  ({ tx }: CommandContext, changes: TermChange[]): Promise<void> => {
    const terms = new Map(
      changes.map(({ slug, name }) => [slugOf(slug), { kind, slug: slugOf(slug), name }]),
    );
    return saveRows(tx, Term, [...terms.values()]);
  };
