import type { Db } from '../../shared/db/database.js';
import { Term } from '../../shared/db/entities/index.js';
import { lockSettings } from '../../shared/db/store-settings.js';
import { refuse } from '../../shared/problems.js';
import { NamedTerms } from '../catalog/terms.js';
import type { Handler } from '../commands/context.js';

/** Creates those that are new, and gives the slugs. */
export async function nameTags(tx: Db, names: string[] | undefined): Promise<string[] | undefined> {
  const terms = new NamedTerms();
  const slugs = terms.nameAll('tag', names);
  await terms.create(tx);
  return slugs;
}

export const deleteTag: Handler<'deleteTag'> = async ({ tx }, { slug }) => {
  // So that nothing is given it meanwhile.
  await lockSettings(tx);
  if ((await tx.nativeDelete(Term, { kind: 'tag', slug })) === 0)
    refuse('NOT_FOUND', `There is no tag "${slug}".`, 'slug');
  for (const table of ['cms_page', 'media'])
    await tx.execute(`update ${table} set tags = tags - ?::text where tags @> to_jsonb(?::text)`, [
      slug,
      slug,
    ]);
};
