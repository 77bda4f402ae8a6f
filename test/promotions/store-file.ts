import { PASSWORD } from '../auth/helpers.js';
import { product } from '../support/fixtures.js';

/** The automatic offers are for goods that the coupons' tests do not buy. */
export const STORE_FILE = {
  customerGroups: [{ code: 'trade' }],
  customers: [{ email: 'trade@buyer.example', password: PASSWORD, group: 'trade' }],
  products: [
    product('MALT', '30.00', { categories: ['Grain & Hops'] }),
    product('YEAST', '4.00'),
    product('BARREL', '100.00'),
    product('CLEARED', '100.00'),
    product('STAND', '40.00'),
    product('BUNG', '2.50'),
    product('STOUT', '5.00', { collections: ['Bottles'] }),
    product('LAGER', '3.00', { collections: ['Bottles'] }),
  ],
  shippingMethods: [
    { code: 'ground', config: { amount: '6.00' } },
    { code: 'pickup', config: { amount: '0' } },
  ],
  promotions: [
    { code: 'three', coupon: 'Three', amountOff: '5.00', usageLimit: 3 },
    { code: 'last', coupon: 'LAST', amountOff: '1.00', usageLimit: 1 },
    { code: 'welcome', coupon: 'WELCOME', amountOff: '1.00', perCustomerLimit: 1 },
    { code: 'grain', coupon: 'GRAIN', percentOff: '50', categories: ['Grain & Hops'] },
    { code: 'big', coupon: 'BIG', freeShipping: true, minSubtotal: '60' },
    { code: 'trade', coupon: 'TRADE', percentOff: '20', groups: ['trade'] },
    { code: 'past', coupon: 'PAST', percentOff: '20', endsAt: '2001-01-01' },
    { code: 'soon', coupon: 'SOON', percentOff: '20', startsAt: '2999-01-01' },
    { code: 'barrel-tenth', percentOff: '10', products: ['barrel', 'cleared'] },
    { code: 'clearance', percentOff: '40', products: ['cleared'], exclusive: true, priority: 1 },
    { code: 'three-for-two', buyXGetY: { buy: 2, get: 1 }, collections: ['Bottles'] },
    {
      code: 'half-price-bungs',
      buyXGetY: { buy: 1, get: 2, percentOff: '50', of: { skus: ['BUNG'] } },
      skus: ['STAND'],
    },
    { code: 'a-twenty', coupon: 'TWENTY', amountOff: '20' },
    { code: 'first', coupon: 'FIRST', amountOff: '20', priority: 5 },
    { code: 'alone', coupon: 'ALONE', percentOff: '25', exclusive: true },
  ],
};
