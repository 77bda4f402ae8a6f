import { Attribute } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { refuse } from '../../shared/problems.js';
import type { AttributeChange } from '../../shared/store/catalog-input.js';
import type { CommandContext, Handler } from '../commands/context.js';
import { patched } from '../store/patch.js';

export async function saveAttribute({ tx }: CommandContext, change: AttributeChange): Promise<void> {
  const { key } = change;
  const stored: Attribute = (await tx.findOne(Attribute, { key })) ?? { key, name: key, values: [] };
  await saveRows(tx, Attribute, [patched(stored, change)]);
}

export const deleteAttribute: Handler<'deleteAttribute'> = async ({ tx }, { key }) => {
  if ((await tx.nativeDelete(Attribute, { key })) === 0)
    refuse('NOT_FOUND', `There is no attribute "${key}".`, 'key');
};
