import assert from 'node:assert/strict';
import { product } from '../support/fixtures.js';
import { assertRefused, shipTo } from '../support/shopping.js';
import { useStore } from '../support/store.js';
import { FAULTS, line, payWith } from './faulty-inputs.js';

const TEXTS = [
  'why? ?? \\?',
  "$1 $& $' $$ :name",
  `'single' "double" \\ --;`,
  '🍷 Größe 酒',
  '{"a":1}',
  '__proto__',
  'null',
];

describe('what a checkout is sent', () => {
  const store = useStore({
    file: {
      products: [
        product('FUNNEL', '7.50'),
        product('RETIRED', '1.00', { enabled: false }),
        product('PAUSED', '1.00', { variant: { enabled: false } }),
        ...TEXTS.map((text, index) => product(text, '10.00', { slug: `odd-${index}` })),
      ],
      shippingMethods: [{ code: 'ground', config: { amount: '6.00' } }],
      taxRates: TEXTS.map((text) => ({
        name: text,
        country: 'US',
        city: `${text} ${text.length}`,
        percent: '10',
      })),
    },
  });

  describe('a checkout with bad input', () => {
    const good = { lines: [line('FUNNEL', 1)], shippingMethod: 'ground' };

    for (const [what, input, fault] of FAULTS) {
      it(`refuses ${what}`, () => assertRefused(store, { ...good, ...input }, [fault]));
    }

    for (const token of [
      '4111111111111111',
      '4111 1111 1111 1111',
      '4111-1111-1111-1111',
      '378282246310005',
      '4111111111111111 12/30 123',
      '2031 4111111111111111',
      '{"number":"4111111111111111"}',
    ]) {
      it(`keeps the card number in ${token} out of its answer and of Temporal`, async () => {
        const checkout = await assertRefused(store, { ...good, ...payWith(token) }, [
          'INVALID_INPUT payment.token',
        ]);
        assert.ok(!checkout.problems[0].message.includes(token));
        assert.equal(await store.guest.readCheckout(checkout.id), null);
      });
    }

    it('leaves the key free where the input was malformed', async () => {
      const input = { ...good, idempotencyKey: 'mended' };
      await assertRefused(store, { ...input, email: 'guest' }, ['INVALID_INPUT email']);
      assert.equal((await store.guest.checkout(input)).status, 'PLACED');
    });
  });

  describe('odd text in a checkout', () => {
    for (const text of TEXTS) {
      it(`keeps ${text} as it was typed`, async () => {
        const address = { name: text, line1: text, city: `${text} ${text.length}` };
        const { id } = await store.guest.buy(
          { [text]: 1 },
          {
            idempotencyKey: text,
            shippingMethod: 'ground',
            payment: { method: 'test', token: text },
            ...shipTo(address),
          },
        );
        const fields = 'lines { sku name taxLines { description } } shippingAddress { name line1 city }';
        assert.deepEqual(await store.owner.order(id, fields), {
          lines: [{ sku: text, name: text, taxLines: [{ description: text }] }],
          shippingAddress: address,
        });
      });
    }

    it('repeats an unknown SKU in its problem', async () => {
      const sku = TEXTS.join(' ');
      const { problems } = await assertRefused(store, { lines: [{ sku, quantity: 1 }] }, [
        'NOT_FOUND lines.0.sku',
      ]);
      assert.ok(problems[0].message.includes(sku), problems[0].message);
    });

    it('finds an order by an odd email, and none by a wildcard', async () => {
      const email = "o'clock?$1@example.com";
      await store.guest.buy({ null: 1 }, { email, shippingMethod: 'ground' });
      const search = 'query ($search: String) { orders(search: $search) { orders { email } } }';
      assert.deepEqual((await store.owner.ask(search, { search: "'clock?$" })).orders, [{ email }]);
      assert.deepEqual((await store.owner.ask(search, { search: '%' })).orders, []);
    });

    it('refuses a NUL in a search of the orders as a bad request', async () => {
      const search = 'query ($search: String) { orders(search: $search) { total } }';
      assert.equal(await store.owner.errorCode(search, { search: 'a\0b' }), 'BAD_REQUEST');
    });
  });
});
