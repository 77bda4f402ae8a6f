import assert from 'node:assert/strict';
import { endpoint } from '../../../extensions/authorize_net/config.js';
import { secretKeys } from '../../../shared/extensions/config.js';
import { paymentConfigSchema } from '../../../shared/payments/method-config.js';
import { gateway } from './helpers.js';

describe('Authorize.net settings', () => {
  const credentials = { api_login_id: 'login', transaction_key: 'key' };
  const parse = (settings = {}) => paymentConfigSchema(gateway).parse({ ...credentials, ...settings });

  it('needs only the credentials', () => {
    assert.deepEqual(parse(), {
      ...credentials,
      sandbox: true,
      capture_mode: 'authorize',
      allowed_card_brands: ['visa', 'mastercard', 'amex', 'discover'],
      supported_currencies: ['USD'],
      require_cvv: true,
      require_billing_address: true,
    });
  });

  it('has both keys encrypted', () => {
    assert.deepEqual(secretKeys(paymentConfigSchema(gateway)), ['transaction_key', 'signature_key']);
  });

  it('refuses an unknown brand and a base URL that is not for the web', () => {
    assert.throws(() => parse({ allowed_card_brands: ['vsia'] }), /allowed_card_brands/);
    assert.throws(() => parse({ base_url: 'ftp://example.com' }), /base_url/);
  });

  it('picks the endpoint by environment', () => {
    assert.equal(endpoint(parse()), 'https://apitest.authorize.net/xml/v1/request.api');
    assert.equal(endpoint(parse({ sandbox: false })), 'https://api.authorize.net/xml/v1/request.api');
  });

  it('gives a storefront what Accept.js needs, and no secret', () => {
    const config = parse({ sandbox: false, public_client_key: 'public', signature_key: 'signing' });
    assert.deepEqual(gateway.clientConfig(config), {
      api_login_id: 'login',
      public_client_key: 'public',
      accept_js_url: 'https://js.authorize.net/v1/Accept.js',
    });
    assert.equal(gateway.clientConfig(parse()).accept_js_url, 'https://jstest.authorize.net/v1/Accept.js');
  });
});
