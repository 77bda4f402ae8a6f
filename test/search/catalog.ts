import { PASSWORD } from '../auth/helpers.js';
import { product } from '../support/fixtures.js';

export const ODD_TRAIT = 'a`b, c] && (d) || "e" \\ ?';
const PROSE = String.fromCodePoint(...Array.from({ length: 1000 }, (_, index) => 0x4e00 + index * 17));

const lamp = (sku, name, price, fields) =>
  product(sku, price, { name, categories: ['Lighting'], brand: 'Lumen', ...fields });
const cask = (sku, price) => product(sku, price, { name: `Oak ${sku}`, categories: ['Cellar', 'Casks'] });
const account = (code, fields) => ({
  code,
  users: [{ email: `buyer@${code}.example`, password: PASSWORD }],
  ...fields,
});
const inCategory = (category_id) => ({ type: 'product_category', category_id });
const isTrade = { type: 'customer_group', customer_group_id: 'trade' };

export const CATALOG = {
  channels: [
    { code: 'us', default: true },
    { code: 'jp', currency: 'JPY' },
  ],
  customerGroups: [{ code: 'trade' }, { code: 'clubs' }],
  accounts: [
    account('bar', { group: 'trade' }),
    account('kiosk', {
      group: 'clubs',
      catalog: {
        only: { categories: ['Lighting'], products: ['stove'] },
        except: { collections: ['Gifts'] },
      },
    }),
  ],
  products: [
    lamp('DESK', 'Desk lamp', '30.00', { traits: { finish: 'Brass' }, collections: ['Gifts'] }),
    lamp('FLOOR', 'Floor lamp', '120.00', { traits: { finish: 'Steel' } }),
    lamp('ARC', 'Arc lamp', '9.99', { brand: 'Bright & Co', variant: { traits: { finish: 'Brass' } } }),
    lamp('BROKEN', 'Broken lamp', '5.00', { enabled: false }),
    lamp('UV', 'Ultraviolet lamp', '700.00', { categories: ['Restricted'], traits: { finish: 'Black' } }),
    product('STOVE', '45.00', {
      name: 'Camp stove',
      categories: ['Outdoors'],
      traits: { note: ODD_TRAIT, story: PROSE },
    }),
    product('OPENER', '4.00', { name: 'Opener', description: '<p>Sits beside a <b>decanter</b>.</p>' }),
    {
      slug: 'decanter',
      name: 'Crème decanter',
      variants: [
        { sku: 'DEC-1000', prices: { USD: '40', JPY: '6000' } },
        { sku: 'DEC-2000', price: '60' },
        { sku: 'DEC-3000', price: '1', enabled: false },
      ],
    },
    product('DEC-100', '2.00', { name: 'Пробка stopper' }),
    product('SAKE', '9.00', { name: 'Sake cup', channels: ['jp'] }),
    cask('MID', '500.00'),
    cask('LOW', '1.00'),
    cask('HIGH', '9000.00'),
    product('BUNG', '3.00', { name: 'Oak bung', categories: ['Cellar'] }),
    product('RACK', '80.00', { name: 'Oak rack', categories: ['Cellar'] }),
    product('SPARE', '2.00', { name: 'Spare wick', listed: false }),
    product('SNUFF', '6.00', { name: 'Snuff tin', categories: ['Counter'] }),
    product('STILL', '300.00', { name: 'Copper still', categories: ['Stills'] }),
  ],
  complianceRules: [
    {
      code: 'trade-only',
      conditions: [inCategory('restricted'), { ...isTrade, negate: true }],
      enforce: ['hide_from_storefront'],
    },
    { code: 'casks', conditions: [inCategory('casks'), { type: 'not_logged_in' }], enforce: ['hide_prices'] },
    { code: 'counter', conditions: [inCategory('counter')], enforce: ['exclude_from_search'] },
    {
      code: 'utah',
      conditions: [inCategory('stills'), { type: 'location_state', states: ['UT'] }],
      enforce: ['hide_from_storefront'],
    },
    {
      code: 'matches-no-product',
      conditions: [inCategory('no-such-goods'), { type: 'location_state', states: ['UT', 'PA'] }],
      enforce: ['hide_from_storefront'],
    },
  ],
};
