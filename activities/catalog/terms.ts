import { sqlOn, type Db } from '../../shared/db/database.js';
import { Term, type TermKind } from '../../shared/db/entities/index.js';
import { TERM_USES } from '../../shared/db/reads/term-uses.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { lockSettings } from '../../shared/db/store-settings.js';
import { refuse } from '../../shared/problems.js';
import { slugOf, type TermChange } from '../../shared/store/catalog-input.js';
import type { CommandContext, Handler } from '../commands/context.js';
import { assertDeleted } from '../deleted.js';

/** A trait's key is kept as it was typed. */
const slugFor = (kind: TermKind, name: string) => (kind === 'trait' ? name : slugOf(name));

/** Collects the terms that a save names, and creates those that are new. */
export class NamedTerms {
  readonly #terms = new Map<string, Term>();

  /** Gives the term's slug. */
  name(kind: TermKind, name: string): string {
    const slug = slugFor(kind, name);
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
      changes.map(({ slug, name }) => [slugFor(kind, slug), { kind, slug: slugFor(kind, slug), name }]),
    );
    return saveRows(tx, Term, [...terms.values()]);
  };

export const deleteTerm: Handler<'deleteTerm'> = async ({ tx }, { kind, slug }) => {
  // So that no product is given it meanwhile.
  await lockSettings(tx);
  const uses = await sqlOn(tx)(`select from (${TERM_USES[kind]}) as uses where slug = ? limit 1`, [slug]);
  if (uses.length > 0) refuse('INVALID_STATE', `Products have this ${kind}. Take it off them first.`, 'slug');
  assertDeleted(await tx.nativeDelete(Term, { kind, slug }), kind, slug, 'slug');
};
