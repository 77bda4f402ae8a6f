import { Product } from '../../shared/db/entities/index.js';
import { fragment } from '../../shared/db/fragment.js';
import { TERM_USES } from '../../shared/db/reads/term-uses.js';
import type { InventoryLevel, Resolvers } from '../generated/types.js';
import { sqlPage, wordsIn } from '../sql-page.js';
import { listTerms } from './reads.js';

const STATUSES = {
  active: 'enabled and listed',
  unlisted: 'enabled and not listed',
  disabled: 'not enabled',
};

const AVAILABLE = 'greatest(coalesce(on_hand - reserved, 0), 0)';

/** Not the search entry's text, which leaves out disabled variants. */
const SEARCHED = `concat_ws(' ', name, slug,
  (select string_agg(sku, ' ') from variant where variant.product_id = product.id))`;

const hasTerm = (kind: keyof typeof TERM_USES, slug: string | null | undefined) =>
  slug && fragment(`id in (select product_id from (${TERM_USES[kind]}) as uses where uses.slug = ?)`, slug);

export const staffListResolvers: Resolvers = {
  Query: {
    async catalogProducts(_root, args, { db, channel }) {
      const [rows, total] = await sqlPage<{ id: string }>(db, args, {
        select: 'id',
        from: fragment(
          `product left join (select product_id, (prices -> ?::text)::bigint as lowest from search_entry) as entry
           on entry.product_id = product.id`,
          channel.currency,
        ),
        where: [
          ...wordsIn(SEARCHED, args.search),
          args.status && fragment(STATUSES[args.status]),
          args.channel && fragment("(channels = '[]' or channels @> ?)", JSON.stringify([args.channel])),
          ...(['category', 'collection', 'brand', 'trait'] as const).map((kind) => hasTerm(kind, args[kind])),
        ],
        sortKeys: {
          name: 'lower(name)',
          slug: 'slug',
          brand: 'brand',
          price: 'lowest',
          available: `(select sum(${AVAILABLE}) from variant left join stock_level on variant_id = variant.id
                       where variant.product_id = product.id and variant.enabled and track_stock)`,
        },
        fallback: { position: 'desc' },
      });
      const found = await db.find(Product, { id: rows.map(({ id }) => id) });
      const byId = new Map(found.map((product) => [product.id, product]));
      return { products: rows.map(({ id }) => ({ ...byId.get(id)!, unrestricted: true })), total };
    },

    async inventory(_root, args, { db }) {
      const [levels, total] = await sqlPage<InventoryLevel>(db, args, {
        select: `sku, variant.name as "variantName", slug as "productSlug", product.name as "productName",
                 place.code as warehouse, coalesce(on_hand, 0) as "onHand", coalesce(reserved, 0) as reserved,
                 ${AVAILABLE} as available`,
        // A variant that was never counted shows as none in the default warehouse.
        from: fragment(
          `variant join product on product.id = product_id
           left join stock_level on variant_id = variant.id
           join warehouse as place
             on place.code = coalesce(stock_level.warehouse, (select code from warehouse where is_default))`,
        ),
        where: [
          fragment('track_stock'),
          ...wordsIn("concat_ws(' ', sku, product.name, variant.name)", args.search),
          args.warehouse && fragment('place.code = ?', args.warehouse),
          typeof args.maxAvailable === 'number' && fragment(`${AVAILABLE} <= ?`, args.maxAvailable),
        ],
        sortKeys: {
          sku: 'sku',
          product: 'lower(product.name)',
          warehouse: 'place.name',
          on_hand: '"onHand"',
          reserved: 'coalesce(reserved, 0)',
          available: 'available',
        },
        fallback: { sku: 'asc', 'place.code': 'asc' },
      });
      return { levels, total };
    },

    inventoryWarehouses: (_root, _args, { settings }) => settings.warehouses,
    productTaxCategories: listTerms('tax_category'),
  },
};
