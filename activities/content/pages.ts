import type { PageChange } from '../../shared/content/input.js';
import { Channel, CmsPage } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import type { CommandContext, Handler } from '../commands/context.js';
import { assertDeleted } from '../deleted.js';
import { assertChannelsExist, patched } from '../store/patch.js';
import { nameTags } from './tags.js';

export async function savePage({ tx }: CommandContext, change: PageChange): Promise<void> {
  const { slug } = change;
  assertChannelsExist(await tx.findAll(Channel), change.channels);
  const updatedAt = new Date();
  const blank = { slug, title: slug, body: '', published: false, channels: [], tags: [], updatedAt };
  const stored: CmsPage = (await tx.findOne(CmsPage, { slug })) ?? { ...blank, metaDescription: undefined };
  await saveRows(tx, CmsPage, [
    patched(stored, { ...change, tags: await nameTags(tx, change.tags), updatedAt }),
  ]);
}

export const deleteCmsPage: Handler<'deleteCmsPage'> = async ({ tx }, { slug }) => {
  assertDeleted(await tx.nativeDelete(CmsPage, { slug }), 'page', slug, 'slug');
};
