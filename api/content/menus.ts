import { z } from 'zod';
import type { MenuEntry, MenuItem, MenuKind } from '../../shared/content/input.js';
import { sqlOn } from '../../shared/db/database.js';
import { Menu } from '../../shared/db/entities/index.js';
import { entriesOf, targetKey, targetNames } from '../../shared/db/reads/menu-targets.js';
import { text } from '../../shared/input/fields.js';
import { filterSql } from '../../shared/search/entry-sql.js';
import { TERM_FACETS, termFacet } from '../../shared/search/facets.js';
import { readSearchState } from '../../shared/search/index-state.js';
import { commandMutation } from '../command-mutation.js';
import type { Context } from '../context.js';
import type { MenuItem as SavedItem, MenuLink, Resolvers } from '../generated/types.js';
import { visibleTo } from '../search/queries.js';
import { saveOne } from '../store/apply.js';
import { selectPages } from './pages.js';
import { visibleProducts } from './visible-products.js';

const targetsOf = (entries: MenuEntry[], kind: MenuKind) =>
  entries.flatMap((entry) => (entry.kind === kind ? [entry.target!] : []));

/** The categories, collections and brands whose list would show the caller a product. */
async function stockedTerms(context: Context, entries: MenuEntry[]): Promise<MenuEntry[]> {
  const terms = TERM_FACETS.flatMap((kind) =>
    targetsOf(entries, kind).map((target) => ({ kind, target, facet: termFacet(kind, target) })),
  );
  if (terms.length === 0) return [];
  const { revision } = await readSearchState(context.db);
  const visible = filterSql(await visibleTo(context, { isSearch: false, unrestricted: false, revision }));
  const found = await sqlOn(context.db)<{ facet: string }>(
    `select facet from unnest(array[?]::text[]) as facet
     where exists (select from search_entry where facets @> array[facet] and ${visible.sql})`,
    [terms.map(({ facet }) => facet), ...visible.parameters],
  );
  return terms.filter((term) => found.some(({ facet }) => facet === term.facet));
}

async function linksFor(context: Context, items: MenuItem[]): Promise<MenuLink[]> {
  const entries = entriesOf(items);
  const [names, pages, products, terms] = await Promise.all([
    targetNames(context.db, entries),
    selectPages(context, { slug: targetsOf(entries, 'page') })
      .select('slug')
      .getResultList(),
    visibleProducts(context, targetsOf(entries, 'product')),
    stockedTerms(context, entries),
  ]);
  const visible = new Set([
    ...pages.map(({ slug }) => targetKey({ kind: 'page', target: slug })),
    ...products.map(({ slug }) => targetKey({ kind: 'product', target: slug })),
    ...terms.map(targetKey),
  ]);
  function linkOf(item: MenuItem): MenuLink[] {
    const under = (item.items ?? []).flatMap(linkOf);
    const isShown =
      item.kind === 'heading' ? under.length > 0 : item.kind === 'url' || visible.has(targetKey(item));
    return isShown ? [{ ...item, label: item.label ?? names.get(targetKey(item))!, items: under }] : [];
  }
  return items.flatMap(linkOf);
}

export const menuResolvers: Resolvers = {
  Query: {
    async menu(_root, { code }, context) {
      const menu = await context.db.findOne(Menu, { code });
      return menu ? linksFor(context, menu.items) : [];
    },
    async menus(_root, _args, { db }) {
      const menus = await db.findAll(Menu, { orderBy: { code: 'asc' } });
      const names = await targetNames(db, entriesOf(menus.flatMap(({ items }) => items)));
      const named = (item: MenuItem): SavedItem => ({
        ...item,
        targetName: names.get(targetKey(item)),
        items: (item.items ?? []).map(named),
      });
      return menus.map(({ code, items }) => ({ code, items: items.map(named) }));
    },
  },
  Mutation: {
    saveMenu: saveOne('menus'),
    deleteMenu: commandMutation('deleteMenu', z.object({ code: text() })),
  },
};
