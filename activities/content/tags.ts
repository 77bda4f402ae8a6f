import type { Db } from '../../shared/db/database.js';
import { Term } from '../../shared/db/entities/index.js';
import { lockSettings } from '../../shared/db/store-settings.js';
import { NamedTerms } from '../catalog/terms.js';
import type { Handler } from '../commands/context.js';
import { assertDeleted } from '../deleted.js';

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
  assertDeleted(await tx.nativeDelete(Term, { kind: 'tag', slug }), 'tag', slug, 'slug');
  for (const table of ['cms_page', 'media'])
    await tx.execute(`update ${table} set tags = tags - ?::text where tags @> to_jsonb(?::text)`, [
      slug,
      slug,
    ]);
};
