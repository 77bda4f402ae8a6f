import { randomInt, randomUUID } from 'node:crypto';
import { Decimal, sum } from '../../shared/money/money.js';

const LINES_PER_ORDER = 3;
const UNITS_PER_LINE = 2;
export const UNITS_ON_HAND = 1_000_000;
const SHIPPING = '5.00';
const TAX_PERCENT = '10';

const DESTINATION = {
  name: 'Guest',
  line1: '1 Main Street',
  city: 'Springfield',
  state: 'IL',
  postalCode: '62701',
  country: 'US',
};

const skuOf = (index) => `SKU-${index}`;
export const priceOf = (index) => `${10 + (index % 90)}.00`;

/** Marks the orders that were copied in, which the checks leave out. */
export const EARLIER_EMAILS = '@earlier.example';

const productAt = (index, name = 'product') => ({
  slug: `${name}-${index}`,
  name: `Product ${index}`,
  categories: [`${name}s-${index % 10}`],
  variants: [
    {
      sku: name === 'product' ? skuOf(index) : `${name}-${index}`,
      price: priceOf(index),
      stock: UNITS_ON_HAND,
    },
  ],
});

export const productsBetween = (from, to) =>
  Array.from({ length: Math.max(to - from, 0) }, (_, offset) => productAt(from + offset));

/** Each hides some further products from guests. So every listing and every checkout has rules to apply. */
const rules = Array.from({ length: 10 }, (_, index) => ({
  code: `restricted-${index}`,
  conditions: [{ type: 'product_category', category: `restricteds-${index}` }, { type: 'not_logged_in' }],
  enforce: ['hide_from_storefront', 'prevent_checkout'],
}));

/** The peers send none. */
export const withMail = (enabled) => ({ notificationTemplates: [{ code: 'order_placed', enabled }] });

export const storeFile = (products) => ({
  channels: [{ code: 'bench', currency: 'USD' }],
  shippingMethods: [{ code: 'flat', config: { amount: SHIPPING }, taxCategory: 'shipping' }],
  paymentMethods: [
    { code: 'test', gateway: 'test' },
    { code: 'slow', gateway: 'test', config: { latency_ms: 1000 } },
  ],
  taxRates: [{ name: 'Sales tax', country: 'US', percent: TAX_PERCENT }],
  products: [
    ...Array.from({ length: 50 }, (_, index) => productAt(index, 'restricted')),
    ...productsBetween(0, products),
  ],
  complianceRules: rules,
  ...withMail(false),
});

/** A checkout's input, and its total as worked out without the engine's pricing. */
export function randomOrder(products, { sameSku = false, method = 'test' } = {}) {
  const chosen = sameSku ? [0] : [];
  while (chosen.length < LINES_PER_ORDER) {
    const index = randomInt(products);
    if (!chosen.includes(index)) chosen.push(index);
  }
  const beforeTax = sum(chosen.map(priceOf)).times(UNITS_PER_LINE).plus(SHIPPING);
  const key = randomUUID();
  return {
    total: beforeTax.times(new Decimal(TAX_PERCENT).div(100).plus(1)).toFixed(2),
    input: {
      idempotencyKey: key,
      email: `${key}@example.com`,
      lines: chosen.map((index) => ({ sku: skuOf(index), quantity: UNITS_PER_LINE })),
      shippingAddress: DESTINATION,
      shippingMethod: 'flat',
      payment: { method, token: 'ok' },
    },
  };
}

/** Rates for that many ZIP codes of the buyers' state. Theirs is among them, at nothing, so that totals stay the same. */
export function zipTable(rates) {
  const rows = Array.from({ length: rates }, (_, offset) => {
    const zip = String((Number(DESTINATION.postalCode) + offset) % 100_000).padStart(5, '0');
    return `${DESTINATION.state},${zip},Region ${offset},${offset === 0 ? '0' : '0.0725'}`;
  });
  return ['State,ZipCode,TaxRegionName,EstimatedCombinedRate', ...rows].join('\n');
}
