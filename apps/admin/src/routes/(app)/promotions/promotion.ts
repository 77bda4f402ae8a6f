import type { PromotionInput, PromotionsQuery } from '$graphql';
import type { Selection } from '$lib/catalog/choices';
import { formatAmounts, type AmountSetting } from '$lib/format';

export type Promotion = PromotionsQuery['list']['rows'][number];

interface Terms extends Partial<Selection> {
  percentOff?: string;
  amountOff?: AmountSetting;
  buyXGetY?: { buy: number; get: number; percentOff: string; of?: Partial<Selection> };
  freeShipping?: boolean;
  minSubtotal?: AmountSetting;
  minQuantity?: number;
  exclusive?: boolean;
  priority?: number;
}

const DISCOUNTS = ['percentOff', 'amountOff', 'buyXGetY'] as const;

export function describeOffer({ terms }: Promotion): string[] {
  const { percentOff, amountOff, buyXGetY: deal, freeShipping } = terms as Terms;
  return [
    percentOff && `${percentOff}% off`,
    amountOff && `${formatAmounts(amountOff)} off`,
    deal &&
      `Buy ${deal.buy}, get ${deal.get} ${Number(deal.percentOff) === 100 ? 'free' : `at ${deal.percentOff}% off`}`,
    freeShipping && 'Free shipping',
  ].flatMap((part) => part || []);
}

const selectionOf = ({
  products = [],
  skus = [],
  categories = [],
  collections = [],
}: Partial<Selection> = {}): Selection => ({ products, skus, categories, collections });

export function valuesOf(promotion?: Promotion) {
  const terms = (promotion?.terms ?? {}) as Terms;
  const deal = terms.buyXGetY;
  return {
    code: promotion?.code ?? '',
    name: promotion?.name ?? '',
    enabled: promotion?.enabled ?? true,
    coupon: promotion?.coupon ?? '',
    discount: (promotion ? (DISCOUNTS.find((key) => terms[key]) ?? null) : 'percentOff') as string | null,
    percentOff: terms.percentOff ?? null,
    amountOff: terms.amountOff ?? null,
    deal: { buy: deal?.buy ?? 2, get: deal?.get ?? 1, percentOff: deal?.percentOff ?? '100' },
    givesOthers: Boolean(deal?.of),
    given: selectionOf(deal?.of),
    freeShipping: terms.freeShipping ?? false,
    goods: selectionOf(terms),
    minSubtotal: terms.minSubtotal ?? null,
    minQuantity: terms.minQuantity ?? null,
    channels: promotion?.channels ?? [],
    groups: promotion?.groups ?? [],
    startsAt: promotion?.startsAt ?? null,
    endsAt: promotion?.endsAt ?? null,
    usageLimit: promotion?.usageLimit ?? null,
    perCustomerLimit: promotion?.perCustomerLimit ?? null,
    exclusive: terms.exclusive ?? false,
    priority: terms.priority ?? 100,
  };
}

/** The API takes no empty list. */
const filled = (selection: Selection) =>
  Object.fromEntries(Object.entries(selection).filter(([, list]) => list.length > 0));

export function inputOf(values: ReturnType<typeof valuesOf>): PromotionInput {
  const { discount, deal, givesOthers, given, goods, coupon, ...plain } = values;
  return {
    ...plain,
    coupon: coupon.trim() || null,
    percentOff: discount === 'percentOff' ? plain.percentOff : null,
    amountOff: discount === 'amountOff' ? plain.amountOff : null,
    buyXGetY: discount === 'buyXGetY' ? { ...deal, of: givesOthers ? filled(given) : undefined } : null,
    products: null,
    skus: null,
    categories: null,
    collections: null,
    ...filled(goods),
  };
}
