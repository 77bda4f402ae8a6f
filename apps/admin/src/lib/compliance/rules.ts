import { humanize } from '$lib/format';
import type { Option } from '$lib/types';

export interface Condition extends Record<string, unknown> {
  type: string;
  negate?: boolean;
}

export const FLAGS: Option[] = [
  {
    value: 'hide_from_storefront',
    label: 'Hide from storefront',
    detail: 'In no list or search, and not for sale.',
  },
  {
    value: 'exclude_from_search',
    label: 'Exclude from search',
    detail: 'Still in lists, and on its own page.',
  },
  { value: 'hide_prices', label: 'Hide prices', detail: 'Also bars checkout, which would show them.' },
  {
    value: 'prevent_add_to_cart',
    label: 'Prevent add to cart',
    detail: 'Also bars checkout and staff orders.',
  },
  { value: 'prevent_checkout', label: 'Prevent checkout', detail: 'Allowed in a cart, but in no order.' },
  {
    value: 'hide_add_to_cart_button',
    label: 'Hide add to cart button',
    detail: 'Only tells the storefront.',
  },
  { value: 'hide_quantity', label: 'Hide quantity', detail: 'Only tells the storefront.' },
  { value: 'warn_only', label: 'Warn only', detail: 'Shows the messages, and restricts nothing.' },
];

export const PLACEMENTS = ['product_page', 'cart_header', 'cart_inline', 'checkout', 'above_shipping'];

export const rulePath = (code: string) => `/settings/compliance/rules/${encodeURIComponent(code)}`;

const OPERATORS: Record<string, string> = { eq: 'is', ne: 'is not', in: 'is one of', contains: 'contains' };

const textOf = (value: unknown): string =>
  [value]
    .flat()
    .map((part) => (typeof part === 'object' ? JSON.stringify(part) : String(part)))
    .join(', ');

/** `names` has what to call an id. */
export function describeCondition(
  { type, negate, ...keys }: Condition,
  names: Record<string, string> = {},
): string {
  const values = Object.values(keys)
    .map(textOf)
    .map((text) => (Object.hasOwn(names, text) ? names[text] : text));
  let text = values.length > 0 ? `${humanize(type)}: ${values.join(', ')}` : humanize(type);
  if (type === 'product_trait')
    text = `Trait ${keys.key} ${OPERATORS[String(keys.operator)]} ${textOf(keys.value)}`;
  if (type.startsWith('product_price_')) text = `${humanize(type)} ${keys.threshold} ${keys.currency}`;
  return negate ? `Unless ${text.charAt(0).toLowerCase()}${text.slice(1)}` : text;
}
