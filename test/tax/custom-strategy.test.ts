import assert from 'node:assert/strict';
import { refuse } from '../../shared/extension-api.js';
import { product } from '../support/fixtures.js';
import { assertRefused, linesOf, withStrategies } from '../support/shopping.js';
import { useStore } from '../support/store.js';

const LEVY = { amount: '0.505', rate: '0.505', jurisdiction: 'US', description: 'Levy' };

describe('a tax strategy from an extension', () => {
  let calculate;
  const store = useStore(
    withStrategies(
      { taxCalculation: [{ name: 'levy', calculate: (request) => calculate(request) }] },
      {
        products: [product('WINE', '10.00')],
        taxRates: [{ name: 'Sales tax', country: 'US', percent: '5' }],
      },
    ),
  );
  const input = { lines: linesOf({ WINE: 1 }) };
  const taxesFor = async (client) =>
    (await client.buy({ WINE: 1 })).lines[0].taxLines.map(
      ({ strategy, amount }) => `${strategy} ${amount.amount}`,
    );

  it('adds its tax, rounded, in the channels where it is on', async () => {
    calculate = () => [[LEVY]];
    assert.deepEqual(await taxesFor(store.guest), ['basic 0.50', 'levy 0.51']);
    assert.deepEqual(await taxesFor(store.guest.in('plain')), ['basic 0.50']);
    assert.deepEqual(await store.gatewayRequests(), ['authorization 11.01', 'authorization 10.50']);
  });

  it('is asked again after a failure', async () => {
    let tries = 0;
    calculate = () => (++tries < 3 ? assert.fail('out of order') : [[LEVY]]);
    assert.deepEqual(await taxesFor(store.guest), ['basic 0.50', 'levy 0.51']);
  });

  it('can refuse with a problem of its own', async () => {
    calculate = () => refuse('INVALID_INPUT', 'No such street.', 'shippingAddress.line1');
    await assertRefused(store, input, ['INVALID_INPUT shippingAddress.line1']);
  });

  for (const [what, answer] of Object.entries({
    'keeps throwing': () => assert.fail('out of order'),
    'skips a line': () => [],
    'gives a negative tax': () => [[{ ...LEVY, amount: '-1' }]],
    'gives a rate that is no number': () => [[{ ...LEVY, rate: 'NaN' }]],
    'names no jurisdiction': () => [[{ ...LEVY, jurisdiction: undefined }]],
    'gives text that cannot be stored': () => [[{ ...LEVY, description: 'a\0b' }]],
  })) {
    it(`fails the checkout where it ${what}`, async () => {
      calculate = answer;
      await assertRefused(store, input, ['TAX_UNAVAILABLE']);
    });
  }
});
