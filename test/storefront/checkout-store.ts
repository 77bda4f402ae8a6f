import { AUSTIN, product, TEST_CARD } from '../support/fixtures.js';
import { BUFFALO, ERIE_TAX, HEADER } from './fixtures.js';

export const BUYER = { email: 'buyer@taproom.example', password: 'the password of the buyer' };

export function storeFile(acceptJs, ageChecker) {
  const checksAge = (code, config) => ({
    code,
    currency: 'USD',
    extensions: { agechecker: { ...ageChecker.config, ...config } },
  });
  return {
    menus: [HEADER],
    taxRates: [ERIE_TAX],
    channels: [
      {
        code: 'us',
        default: true,
        currency: 'USD',
        extensions: { authorize_net: {}, package_protection: { auto_attach: false } },
      },
      checksAge('till', { trigger: 'checkout', require_dob_on_checkout: true }),
      checksAge('door', { trigger: 'store_wide' }),
    ],
    products: [product('MUG', '20.00'), product('JUG', '40.00')],
    shippingMethods: [
      { code: 'ground', name: 'Ground', calculator: 'flat_rate', config: { amount: '5.00' } },
      { code: 'express', name: 'Express', calculator: 'flat_rate', config: { amount: '15.00' } },
    ],
    paymentMethods: [
      TEST_CARD,
      { code: 'card', name: 'Credit card', gateway: 'authorize_net', config: acceptJs.config },
      { code: 'terms', name: 'Net terms', gateway: 'net_terms' },
    ],
    promotions: [{ code: 'ten', name: 'Ten percent', coupon: 'TEN', percentOff: '10' }],
    customerGroups: [{ code: 'wholesale' }],
    priceLists: [{ code: 'wholesale', group: 'wholesale', percentOff: '25' }],
    accounts: [
      {
        code: 'taproom',
        group: 'wholesale',
        terms: { netDays: 30 },
        requiresPoNumber: true,
        locations: [
          { code: 'austin', address: AUSTIN },
          { code: 'buffalo', name: 'Buffalo bar', address: BUFFALO },
        ],
        users: [{ ...BUYER, role: 'admin', spendingLimit: '200.00' }],
      },
    ],
  };
}
