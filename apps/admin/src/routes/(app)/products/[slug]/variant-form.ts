import type { VariantInput } from '$graphql';
import { currencies } from '$lib/session';
import { traitChanges, traitRows, type Product, type Trait, type Variant } from './product';

/** A new variant starts with its siblings' attributes. */
export function valuesOf(product: Product, variant?: Variant) {
  const saved = variant?.pricing?.currencies ?? [];
  const options = variant?.options ?? [];
  const optionKeys = new Set(product.variants.flatMap((sibling) => sibling.options.map(({ key }) => key)));
  return {
    sku: variant?.sku ?? '',
    name: variant?.name ?? '',
    enabled: variant?.enabled ?? true,
    options: [...optionKeys].map((key) => ({
      key,
      value: options.find((option) => option.key === key)?.value ?? null,
    })),
    traits: traitRows(variant?.traits ?? []).filter(({ key }) => !optionKeys.has(key)),
    prices: currencies(...saved.map(({ currency }) => currency)).map((currency) => {
      const price = saved.find((one) => one.currency === currency);
      return { currency, amount: price?.amount ?? null, saleAmount: price?.saleAmount ?? null };
    }),
    saleStartsAt: variant?.pricing?.saleStartsAt ?? null,
    saleEndsAt: variant?.pricing?.saleEndsAt ?? null,
    tiers: saved.flatMap(({ currency, tiers }) =>
      tiers.map(({ minQuantity, amount }) => ({
        currency,
        minQuantity: minQuantity as number | null,
        price: amount as string | null,
      })),
    ),
    trackStock: variant ? variant.available !== null : true,
    /** Only for a new variant. Later counts are adjusted, so that no sale made meanwhile is lost. */
    stock: {} as Record<string, number | null>,
    requiresShipping: variant?.requiresShipping ?? true,
    weightGrams: variant?.weightGrams ?? null,
    lengthMm: variant?.lengthMm ?? null,
    widthMm: variant?.widthMm ?? null,
    heightMm: variant?.heightMm ?? null,
  };
}
export type VariantValues = ReturnType<typeof valuesOf>;

export const allTraits = ({ options, traits }: Pick<VariantValues, 'options' | 'traits'>): Trait[] => [
  ...options.flatMap(({ key, value }) => (value ? { key, value } : [])),
  ...traits,
];

export function inputOf(values: VariantValues, before?: Variant): VariantInput {
  const { options, traits, prices, tiers, stock, name, weightGrams, ...plain } = values;
  const counted = Object.entries(stock).filter(([, units]) => typeof units === 'number');
  return {
    ...plain,
    name: name.trim() || null,
    weightGrams: weightGrams ?? 0,
    traits: traitChanges(before?.traits ?? [], allTraits({ options, traits })),
    prices: Object.fromEntries(prices.map(({ currency, amount }) => [currency, amount])),
    salePrices: Object.fromEntries(prices.map(({ currency, saleAmount }) => [currency, saleAmount])),
    tiers: tiers.map(({ currency, minQuantity, price }) => ({
      currency,
      minQuantity: minQuantity!,
      price: price!,
    })),
    stock: plain.trackStock && counted.length > 0 ? Object.fromEntries(counted) : undefined,
  };
}
