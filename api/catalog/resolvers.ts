import { z } from 'zod';
import { UNRESTRICTED } from '../../shared/compliance/judge.js';
import { isBarred } from '../../shared/compliance/rules.js';
import { plainText, safeHtml } from '../../shared/content/html.js';
import { code, optional, optionalText, sku } from '../../shared/input/fields.js';
import { requirePermission } from '../access.js';
import { commandMutation } from '../command-mutation.js';
import { verdictsByProduct } from '../compliance/viewer.js';
import type { Resolvers } from '../generated/types.js';
import { saveOne } from '../store/apply.js';
import {
  availableByVariant,
  findProduct,
  listTerms,
  pricesByVariant,
  saleDatesByVariant,
  stockByVariant,
  termsBySlug,
  variantsByProduct,
} from './reads.js';

const adjustment = z.object({ sku, by: z.int(), warehouse: optional(code), note: optionalText(500) });

const [brands, categories, collections] = [
  termsBySlug('brand'),
  termsBySlug('category'),
  termsBySlug('collection'),
];

const listTraits = ({ traits }: { traits: Record<string, string> }) =>
  Object.entries(traits).map(([key, value]) => ({ key, value }));

export const catalogResolvers: Resolvers = {
  Query: {
    product: (_root, args, context) => findProduct(context, args),
    categories: listTerms('category'),
    collections: listTerms('collection'),
    brands: listTerms('brand'),
  },
  Mutation: {
    saveProduct: saveOne('products'),
    adjustStock: commandMutation('adjustStock', adjustment),
  },
  Product: {
    descriptionHtml: ({ description }) => safeHtml(description ?? ''),
    descriptionText: ({ description }) => plainText(description ?? ''),
    brand: ({ brand }, _args, context) => (brand ? context.load(brands, brand) : null),
    categories: (product, _args, context) => product.categories.map((slug) => context.load(categories, slug)),
    collections: (product, _args, context) =>
      product.collections.map((slug) => context.load(collections, slug)),
    traits: listTraits,
    async variants({ id, unrestricted }, { includeDisabled }, context) {
      if (includeDisabled) requirePermission(context.caller, 'catalog.view');
      const [all, verdict] = await Promise.all([
        context.load(variantsByProduct, id),
        unrestricted ? UNRESTRICTED : context.load(verdictsByProduct, id),
      ]);
      const variants = all.filter(({ enabled }) => enabled || includeDisabled);
      // Every price field works from the offers, so without them none can show one.
      return isBarred(verdict, 'price')
        ? variants.map((variant) => ({ ...variant, offers: null }))
        : variants;
    },
  },
  Variant: {
    traits: listTraits,
    available: ({ id, trackStock }, _args, context) =>
      trackStock ? context.load(availableByVariant, id) : null,
    prices: ({ id }, _args, context) => context.load(pricesByVariant, id),
    async pricing({ id }, _args, context) {
      const [{ saleStartsAt, saleEndsAt }, currencies] = await Promise.all([
        context.load(saleDatesByVariant, id),
        context.load(pricesByVariant, id),
      ]);
      return { saleStartsAt, saleEndsAt, currencies };
    },
    stock: ({ id }, _args, context) => context.load(stockByVariant, id),
  },
};
