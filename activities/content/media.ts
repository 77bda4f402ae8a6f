import type { Db } from '../../shared/db/database.js';
import { Media } from '../../shared/db/entities/index.js';
import { mediaUses } from '../../shared/db/reads/media-uses.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { lockSettings } from '../../shared/db/store-settings.js';
import { refuse } from '../../shared/problems.js';
import type { Handler } from '../commands/context.js';
import { patched } from '../store/patch.js';
import { nameTags } from './tags.js';

const USES_NAMED = 5;

/** The lock keeps pages and products from being saved meanwhile, and tags from being deleted. */
async function lockMedia(tx: Db, id: string): Promise<Media> {
  await lockSettings(tx);
  return (await tx.findOne(Media, { id })) ?? refuse('NOT_FOUND', 'There is no such picture.', 'id');
}

export const addMedia: Handler<'addMedia'> = ({ tx }, { name = 'Picture', alt = '', ...file }) =>
  saveRows(tx, Media, [{ ...file, name, alt, tags: [] }]);

export const updateMedia: Handler<'updateMedia'> = async ({ tx }, change) => {
  const stored = await lockMedia(tx, change.id);
  await saveRows(tx, Media, [patched(stored, { ...change, tags: await nameTags(tx, change.tags) })]);
};

export const deleteMedia: Handler<'deleteMedia'> = async ({ tx }, { id }) => {
  const { fileKey } = await lockMedia(tx, id);
  const uses = (await mediaUses(tx, id)).map(({ kind, name }) => `the ${kind} "${name}"`);
  if (uses.length > 0) {
    const others = uses.length > USES_NAMED ? ` and ${uses.length - USES_NAMED} more` : '';
    refuse(
      'INVALID_STATE',
      `It is used by ${uses.slice(0, USES_NAMED).join(', ')}${others}. Take it out first.`,
    );
  }
  await tx.nativeDelete(Media, { id });
  return { droppedFile: fileKey };
};
