import type { MenuChange, MenuEntry } from '../../shared/content/input.js';
import { Menu } from '../../shared/db/entities/index.js';
import { entriesOf, targetKey, targetNames } from '../../shared/db/reads/menu-targets.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { problem, refuseIfAny } from '../../shared/problems.js';
import { TERM_FACETS } from '../../shared/search/facets.js';
import { slugOf } from '../../shared/store/catalog-input.js';
import type { CommandContext, Handler } from '../commands/context.js';
import { assertDeleted } from '../deleted.js';

/** A term may be given by its name, as on a product. */
const bySlug = (entry: MenuEntry): MenuEntry =>
  TERM_FACETS.some((kind) => kind === entry.kind) ? { ...entry, target: slugOf(entry.target!) } : entry;

export async function saveMenu({ tx }: CommandContext, { code, items: given }: MenuChange): Promise<void> {
  const before = (await tx.findOne(Menu, { code }))?.items ?? [];
  const items = (given ?? before).map((item) => ({ ...bySlug(item), items: (item.items ?? []).map(bySlug) }));
  // A target that has gone since it was added does not keep the rest of the menu from being saved.
  const known = new Set([
    ...(await targetNames(tx, entriesOf(items))).keys(),
    ...entriesOf(before).map(targetKey),
  ]);
  const check = (entry: MenuEntry, path: string) =>
    entry.kind === 'url' || entry.kind === 'heading' || known.has(targetKey(entry))
      ? []
      : [problem('NOT_FOUND', `There is no ${entry.kind} "${entry.target}".`, `${path}.target`)];
  refuseIfAny(
    items.flatMap((item, index) => [
      ...check(item, `items.${index}`),
      ...item.items.flatMap((child, place) => check(child, `items.${index}.items.${place}`)),
    ]),
  );
  await saveRows(tx, Menu, [{ code, items }]);
}

export const deleteMenu: Handler<'deleteMenu'> = async ({ tx }, { code }) => {
  assertDeleted(await tx.nativeDelete(Menu, { code }), 'menu', code);
};
