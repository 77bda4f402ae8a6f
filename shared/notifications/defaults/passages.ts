import type { VariableName } from '../variables.js';

/** Lines that are left out where the variable is empty. */
export const given = (name: VariableName, text: string): string => `{{#${name}}}\n${text}\n{{/${name}}}`;

export const inStorefront = (path: string) => given('storefrontUrl', `\n{{storefrontUrl}}${path}`);

export const LINES = `\n${given('lines', '{{quantity}} x {{name}} ({{sku}})')}`;
export const NOTE = given('note', '\n{{note}}');
export const SUMMARY = [
  '',
  given('orderLines', '{{quantity}} x {{name}} ({{sku}}) at {{unitPrice}}'),
  '\nSubtotal: {{subtotal}}',
  given('discountTotal', 'Discount: -{{discountTotal}}'),
  given('shippingTotal', 'Shipping: {{shippingTotal}}'),
  given('feeTotal', 'Fees: {{feeTotal}}'),
  given('taxTotal', 'Tax{{#pricesIncludeTax}} (included){{/pricesIncludeTax}}: {{taxTotal}}'),
  'Total: {{grandTotal}}',
  given('shippingAddress', '\nShips to:\n{{shippingAddress}}'),
].join('\n');
