import { sqlOn } from '../../shared/db/database.js';
import { PriceList, Promotion } from '../../shared/db/entities/index.js';
import { Decimal, money, type Amount } from '../../shared/money/money.js';
import type { VariantView } from '../catalog/reads.js';
import type { Batch, Context } from '../context.js';
import { apiError } from '../errors.js';
import type { Resolvers } from '../generated/types.js';
import { containing, pageOf } from '../paging.js';
import { saveOne } from '../store/apply.js';
import { priceFor } from './prices.js';

const BY_CODE = { orderBy: { code: 'asc' } } as const;

const usesByPromotion: Batch<number> = async ({ db }, codes) => {
  const rows = await sqlOn(db)<{ code: string; uses: number }>(
    'select promotion as code, count(*)::int as uses from promotion_use where promotion in (?) group by 1',
    [codes],
  );
  return codes.map((code) => rows.find((row) => row.code === code)?.uses ?? 0);
};

const priceOf = ({ id: variantId, sku, offers }: VariantView, quantity: number, context: Context) =>
  offers && priceFor(context, { variantId, sku, offers, quantity });

export const pricingResolvers: Resolvers = {
  Query: {
    async priceLists(_root, args, { db }) {
      const [priceLists, total] = await db.findAndCount(PriceList, {}, { ...pageOf(args), ...BY_CODE });
      return { priceLists, total };
    },
    priceList: (_root, { code }, { db }) => db.findOne(PriceList, { code }),
    async promotions(_root, args, { db }) {
      const like = args.search ? { $ilike: containing(args.search) } : undefined;
      const where = like ? { $or: [{ code: like }, { coupon: like }] } : {};
      const [promotions, total] = await db.findAndCount(Promotion, where, { ...pageOf(args), ...BY_CODE });
      return { promotions, total };
    },
    fees: (_root, _args, { settings }) => settings.fees,
  },
  Mutation: {
    savePriceList: saveOne('priceLists'),
    savePromotion: saveOne('promotions'),
    saveFee: saveOne('fees'),
  },
  Variant: {
    price(variant, { quantity }, context) {
      if ((quantity ?? 1) < 1) throw apiError('BAD_REQUEST', 'quantity must be at least 1.');
      return priceOf(variant, quantity ?? 1, context);
    },
    async compareAtPrice(variant, _args, context) {
      const base = variant.offers?.find(({ source }) => source === 'base')?.amount;
      const price = await priceOf(variant, 1, context);
      return base && price && new Decimal(price.amount).lt(base) ? money(base, price.currency) : null;
    },
    async priceTiers(variant, _args, context) {
      const steps = [...new Set(variant.offers?.map(({ minQuantity }) => minQuantity))].sort((a, b) => a - b);
      const tiers = await Promise.all(
        steps.map(async (minQuantity) => ({
          minQuantity,
          price: (await priceOf(variant, minQuantity, context))!,
        })),
      );
      return tiers.filter(({ price }, index) => index > 0 && price.amount !== tiers[index - 1]!.price.amount);
    },
  },
  PriceList: {
    prices({ code }, args, { db }) {
      const { limit, offset } = pageOf(args);
      return sqlOn(db)<{ sku: string; minQuantity: number; price: Amount }>(
        `select sku, min_quantity as "minQuantity", amount as price from price_list_entry
         join variant on variant.id = variant_id where list = ? order by sku, min_quantity limit ? offset ?`,
        [code, limit, offset],
      );
    },
  },
  Promotion: {
    name: ({ terms }) => terms.name,
    uses: ({ code }, _args, context) => context.load(usesByPromotion, code),
  },
};
