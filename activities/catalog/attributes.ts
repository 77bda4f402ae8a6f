import { Attribute } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import type { AttributeChange } from '../../shared/store/catalog-input.js';
import type { CommandContext, Handler } from '../commands/context.js';
import { assertDeleted } from '../deleted.js';
import { patched } from '../store/patch.js';

export async function saveAttribute({ tx }: CommandContext, change: AttributeChange): Promise<void> {
  const { key } = change;
  const stored: Attribute = (await tx.findOne(Attribute, { key })) ?? { key, name: key, values: [] };
  await saveRows(tx, Attribute, [patched(stored, change)]);
}

export const deleteAttribute: Handler<'deleteAttribute'> = async ({ tx }, { key }) => {
  assertDeleted(await tx.nativeDelete(Attribute, { key }), 'attribute', key, 'key');
};
