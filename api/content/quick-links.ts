import { isBarred } from '../../shared/compliance/rules.js';
import { quickLinkInput } from '../../shared/content/input.js';
import { sqlOn } from '../../shared/db/database.js';
import { QuickLink } from '../../shared/db/entities/index.js';
import { viewLines } from '../carts/lines.js';
import { commandMutation } from '../command-mutation.js';
import type { Batch, Context } from '../context.js';
import type { Resolvers } from '../generated/types.js';
import { saveOne } from '../store/apply.js';
import { visibleProducts } from './visible-products.js';

const isOpen = ({ enabled, expiresAt, channels }: QuickLink, channel: string) =>
  enabled && (!expiresAt || expiresAt > new Date()) && (channels.length === 0 || channels.includes(channel));

async function offerOf(context: Context, link: QuickLink) {
  const products = await visibleProducts(context, link.products);
  const lines = (await viewLines({ lines: link.lines }, context)).filter(
    ({ compliance }) => compliance && !isBarred(compliance, 'listing'),
  );
  const unavailable = link.products.length + link.lines.length - products.length - lines.length;
  return {
    name: link.name,
    coupon: link.coupon,
    fillsCart: link.lines.length > 0,
    products,
    lines,
    unavailable,
  };
}

const namesBySku: Batch<string> = async ({ db }, skus) => {
  const rows = await sqlOn(db)<{ sku: string; name: string }>(
    `select sku, concat_ws(', ', product.name, variant.name) as name
     from variant join product on product.id = product_id where sku in (?)`,
    [skus],
  );
  return skus.map((sku) => rows.find((row) => row.sku === sku)?.name ?? sku);
};

export const quickLinkResolvers: Resolvers = {
  Query: {
    async quickLink(_root, { code }, context) {
      const link = await context.db.findOne(QuickLink, { code: code.toUpperCase() });
      return link && isOpen(link, context.channel.code) ? offerOf(context, link) : null;
    },
    quickLinks: (_root, _args, { db }) => db.findAll(QuickLink, { orderBy: { code: 'asc' } }),
  },
  Mutation: {
    saveQuickLink: saveOne('quickLinks'),
    deleteQuickLink: commandMutation('deleteQuickLink', quickLinkInput.pick({ code: true })),
  },
  QuickLinkLine: { name: ({ sku }, _args, context) => context.load(namesBySku, sku) },
  QuickLink: { url: ({ code }, _args, { engine }) => `${engine.config.PAWL_STOREFRONT_URL ?? ''}/q/${code}` },
};
