import { z } from 'zod';
import { sqlOn } from '../../shared/db/database.js';
import { PriceList, Promotion } from '../../shared/db/entities/index.js';
import { code } from '../../shared/input/fields.js';
import { Decimal, money } from '../../shared/money/money.js';
import type { VariantView } from '../catalog/reads.js';
import { commandMutation } from '../command-mutation.js';
import type { Batch, Context } from '../context.js';
import { apiError } from '../errors.js';
import type { Resolvers } from '../generated/types.js';
import { saveOne } from '../store/apply.js';
import { listEntries, listPriceLists, listPromotions, statusOf } from './lists.js';
import { priceFor } from './prices.js';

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
    priceLists: (_root, args, context) => listPriceLists(context, args),
    priceList: (_root, { code }, { db }) => db.findOne(PriceList, { code }),
    priceListEntries: (_root, args, context) => listEntries(context, args),
    promotions: (_root, args, context) => listPromotions(context, args),
    promotion: (_root, { code }, { db }) => db.findOne(Promotion, { code }),
    fees: (_root, _args, { settings }) => settings.fees,
  },
  Mutation: {
    savePriceList: saveOne('priceLists'),
    deletePriceList: commandMutation('deletePriceList', z.object({ code })),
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
    status: statusOf,
    prices: async ({ code }, page, context) => (await listEntries(context, { ...page, code })).entries,
  },
  Promotion: {
    status: statusOf,
    name: ({ terms }) => terms.name,
    uses: ({ code }, _args, context) => context.load(usesByPromotion, code),
  },
};
