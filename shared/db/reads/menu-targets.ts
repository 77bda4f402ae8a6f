import type { MenuEntry, MenuItem } from '../../content/input.js';
import { sqlOn, type Db } from '../database.js';

export const entriesOf = (items: MenuItem[] = []): MenuEntry[] =>
  items.flatMap((item) => [item, ...(item.items ?? [])]);

export const targetKey = ({ kind, target }: MenuEntry): string => `${kind}:${target}`;

/** By `targetKey`, the name of each page, product and term that the entries name and that exists, whoever may see it. */
export async function targetNames(db: Db, entries: MenuEntry[]): Promise<Map<string, string>> {
  const rows = await sqlOn(db)<MenuEntry & { name: string }>(
    `select * from (select 'page' as kind, slug as target, title as name from cms_page
                    union all select 'product', slug, name from product
                    union all select kind, slug, name from term) as named
     where target in (?)`,
    [[null, ...entries.flatMap(({ target }) => target ?? [])]],
  );
  return new Map(rows.map((row) => [targetKey(row), row.name]));
}
