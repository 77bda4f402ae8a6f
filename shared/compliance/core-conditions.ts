import { z } from 'zod';
import { countryInput } from '../addresses/input.js';
import { findState } from '../addresses/regions.js';
import { stateInput } from '../addresses/state-input.js';
import { code, currency, decimal, text, uuid } from '../input/fields.js';
import { Decimal } from '../money/money.js';
import { slugOf } from '../store/catalog-input.js';
import type { ComplianceConditionStrategy, Viewer } from '../strategies/compliance.js';
import type { Settings } from '../strategies/context.js';

const condition = <Shape extends z.ZodRawShape>(
  name: string,
  shape: Shape,
  methods: Omit<ComplianceConditionStrategy<Settings, z.output<z.ZodObject<Shape>>>, 'name' | 'parameters'>,
) => ({ name, parameters: z.object(shape), ...methods }) as ComplianceConditionStrategy;

const fold = (value: string) => value.trim().toLowerCase();
const traitValue = z.union([z.string(), z.number(), z.boolean()]).transform(String).pipe(text(1000));

const priceCondition = (name: string, holds: (price: Decimal, threshold: string) => boolean) =>
  condition(
    name,
    { threshold: decimal.meta({ title: 'Amount' }), currency: currency.meta({ picker: 'currency' }) },
    {
      matchesProduct: ({ threshold, currency }, { prices }) =>
        prices[currency]?.some((price) => holds(new Decimal(price), threshold)) ?? false,
    },
  );

/** Whether the viewer's place says enough to judge a condition by. */
export function placeIsKnown(type: string, parameters: Settings, { place }: Viewer): boolean {
  if (type === 'location_country') return place !== undefined;
  if (type !== 'location_state') return true;
  if (!place) return false;
  const isOfInterest = (parameters.states as string[]).some((state) => state.startsWith(`${place.country}-`));
  return !isOfInterest || findState(place.country, place.state ?? '') !== undefined;
}

export const CORE_CONDITIONS: ComplianceConditionStrategy[] = [
  condition(
    'product_category',
    { category_id: text().transform(slugOf).meta({ title: 'Category', picker: 'category' }) },
    {
      matchesProduct: ({ category_id }, { categories }) => categories.includes(category_id),
    },
  ),
  condition(
    'product_collection',
    { collection_id: text().transform(slugOf).meta({ title: 'Collection', picker: 'collection' }) },
    {
      matchesProduct: ({ collection_id }, { collections }) => collections.includes(collection_id),
    },
  ),
  condition(
    'product_trait',
    {
      key: text().meta({ title: 'Trait', picker: 'trait' }),
      operator: z
        .enum(['eq', 'ne', 'in', 'contains'])
        .default('eq')
        .meta({ labels: { eq: 'is', ne: 'is not', in: 'is one of', contains: 'contains' } }),
      value: z.union([traitValue, z.array(traitValue).min(1)]).meta({ picker: 'trait_value' }),
    },
    {
      matchesProduct({ key, operator, value }, { traitSets }) {
        const listed = typeof value !== 'string' ? value : operator === 'in' ? value.split(',') : [value];
        return traitSets.some((traits) => {
          if (!Object.hasOwn(traits, key)) return operator === 'ne';
          const own = fold(traits[key]!);
          const found = listed.some((wanted) =>
            operator === 'contains' ? own.includes(fold(wanted)) : own === fold(wanted),
          );
          return found !== (operator === 'ne');
        });
      },
    },
  ),
  priceCondition('product_price_above', (price, threshold) => price.gt(threshold)),
  priceCondition('product_price_below', (price, threshold) => price.lt(threshold)),
  condition(
    'customer_group',
    { customer_group_id: code.meta({ title: 'Group', picker: 'group' }) },
    {
      matchesViewer: ({ customer_group_id }, { group }) => group === customer_group_id,
    },
  ),
  condition(
    'specific_customer',
    {
      customer_id: uuid.optional().meta({ title: 'Customer', picker: 'customer' }),
      account: code.optional().meta({ title: 'Or account', picker: 'account' }),
    },
    {
      matchesViewer: ({ customer_id, account }, viewer) =>
        account ? viewer.account === account : viewer.customerId === customer_id,
    },
  ),
  condition(
    'location_state',
    { states: z.array(stateInput).min(1).describe('Such as US-UT or CA-ON.') },
    {
      matchesViewer: ({ states }, { place }) => states.includes(`${place?.country}-${place?.state}`),
    },
  ),
  condition(
    'location_country',
    { countries: z.array(countryInput).min(1).describe('Such as US or Canada.') },
    {
      matchesViewer: ({ countries }, { place }) => countries.includes(place?.country ?? ''),
    },
  ),
  // Staff who order for an account's buyer are not ordering for a guest.
  condition(
    'not_logged_in',
    {},
    { matchesViewer: (_none, { customerId, account }) => !customerId && !account },
  ),
];
