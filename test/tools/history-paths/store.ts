import { AUSTIN, product } from '../../support/fixtures.js';

export const CUSTOMER = { email: 'customer@example.com', password: 'a password for the histories' };
export const LINES = [{ sku: 'CORK', quantity: 2 }];

export const storeFile = (gateway) => ({
  channels: [
    { code: 'plain', currency: 'USD', extensions: { authorize_net: {} } },
    { code: 'screened', currency: 'USD', extensions: { screening: {} } },
    { code: 'hurried', currency: 'USD', actionTimeoutSeconds: 1 },
  ],
  paymentMethods: [
    { code: 'test', gateway: 'test' },
    { code: 'at-once', gateway: 'test', config: { capture_mode: 'capture' } },
    { code: 'brief', gateway: 'test', config: { authorization_seconds: 4 } },
    { code: 'unsettled', gateway: 'test', config: { capture_mode: 'capture', settle_after_seconds: 2 } },
    { code: 'card', gateway: 'authorize_net', config: { ...gateway.config, require_billing_address: false } },
    {
      code: 'card-at-once',
      gateway: 'authorize_net',
      config: { ...gateway.config, capture_mode: 'capture' },
    },
  ],
  products: [product('CORK', '7.50', { stock: 1000 })],
  customers: [CUSTOMER],
  promotions: [{ code: 'tenth', coupon: 'TENTH', percentOff: '10' }],
});

export const pay = (method, token = 'ok') => ({ payment: { method, token }, billingAddress: AUSTIN });
