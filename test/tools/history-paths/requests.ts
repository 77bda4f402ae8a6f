// The short workflows that answer one request.
import assert from 'node:assert/strict';
import { startImport, upload } from '../../import/helpers.js';
import { mutate, ofType } from './steps.js';
import { CUSTOMER, LINES } from './store.js';

export const REQUEST_PATHS = {
  command: ofType('commandWorkflow', ({ owner }) => mutate(owner, 'adjustStock(sku: "CORK", by: 1)')),
  quote: ofType('quoteWorkflow', ({ guest }) =>
    guest.ask('query ($input: QuoteInput!) { quote(input: $input) { __typename } }', {
      input: { lines: LINES },
    }),
  ),
  'scored-sign-in': ofType('scoredSignInWorkflow', ({ guest }) =>
    guest.in('screened').signIn(CUSTOMER.email, CUSTOMER.password),
  ),
  'test-connection': ofType('testConnectionWorkflow', ({ owner }) =>
    owner.ask('mutation { testPaymentConnection(method: "test") { ok } }'),
  ),
  reconcile: ofType('reconcileWorkflow', ({ owner }) => mutate(owner, 'reconcilePayments')),
  import: ofType('importWorkflow', async ({ owner }) => {
    const file = await upload(owner, 'SKU,Price\nCORK,7.50\n');
    assert.deepEqual((await startImport(owner, 'products', { file })).problems, []);
  }),
};
