import { product } from '../support/fixtures.js';
import { ERIE_TAX, NO_ORDER_MAIL } from './fixtures.js';

export const HOSTILE = `<img src=x onerror="window.hacked=1"></script><b>&amp;`;
const PLACEMENTS = ['product_page', 'cart_header', 'cart_inline', 'checkout', 'above_shipping'];
const inUtah = (category) => [
  { type: 'product_category', category },
  { type: 'location_state', states: ['US-UT'] },
];

export const file = {
  taxRates: [ERIE_TAX],
  notificationTemplates: [NO_ORDER_MAIL],
  products: [
    ...Array.from({ length: 25 }, (_, index) =>
      product(`GLASS-${index + 1}`, `${index + 1}.00`, {
        categories: ['Glassware'],
        brand: index < 3 ? 'Thin' : 'Thick',
      }),
    ),
    product('WINE', '', {
      categories: ['Wine'],
      variants: [
        {
          sku: 'WINE-750',
          name: 'Bottle',
          price: '32.00',
          salePrice: '29.50',
          tiers: [{ minQuantity: 6, price: '27.00' }],
          stock: 8,
        },
        { sku: 'WINE-1500', name: 'Magnum', price: '70.00', stock: 0 },
      ],
    }),
    product('MENTHOL', '9.00', { categories: ['Tobacco'] }),
    product('KEG', '123.45', { categories: ['Kegs'] }),
    product('RARE', '500.00', { categories: ['Rare'] }),
    product('ODD', '5.00', {
      name: HOSTILE,
      brand: HOSTILE,
      description: '<p onclick="window.hacked=1">Plain</p><script>window.hacked=1</script>',
      traits: { note: HOSTILE },
    }),
  ],
  complianceRules: [
    {
      code: 'wine',
      conditions: inUtah('Wine'),
      enforce: ['prevent_checkout'],
      messages: Object.fromEntries(PLACEMENTS.map((placement) => [placement, `No wine: ${placement} <b>`])),
    },
    {
      code: 'tobacco',
      conditions: inUtah('Tobacco'),
      enforce: ['hide_from_storefront'],
      messages: { product_page: 'Not in Utah.' },
    },
    {
      code: 'kegs',
      conditions: [{ type: 'product_category', category: 'Kegs' }, { type: 'not_logged_in' }],
      enforce: ['hide_prices', 'hide_add_to_cart_button'],
    },
    {
      code: 'rare',
      conditions: [{ type: 'product_category', category: 'Rare' }],
      enforce: ['hide_quantity', 'prevent_add_to_cart'],
    },
  ],
};
