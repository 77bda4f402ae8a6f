import assert from 'node:assert/strict';
import { product } from '../support/fixtures.js';
import { assertRefused, shipTo } from '../support/shopping.js';
import { useStore } from '../support/store.js';

const TEXTS = [
  'why? ?? \\?',
  "$1 $& $' $$ :name",
  `'single' "double" \\ --;`,
  '🍷 Größe 酒',
  '{"a":1}',
  '__proto__',
  'null',
];

describe('odd text in a checkout', () => {
  const store = useStore({
    file: {
      products: TEXTS.map((text, index) => product(text, '10.00', { slug: `odd-${index}` })),
      taxRates: TEXTS.map((text) => ({
        name: text,
        country: 'US',
        city: `${text} ${text.length}`,
        percent: '10',
      })),
    },
  });

  for (const text of TEXTS) {
    it(`keeps ${text} as it was typed`, async () => {
      const address = { name: text, line1: text, city: `${text} ${text.length}` };
      const { id } = await store.guest.buy(
        { [text]: 1 },
        { idempotencyKey: text, payment: { method: 'test', token: text }, ...shipTo(address) },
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
    await store.guest.buy({ null: 1 }, { email });
    const search = 'query ($search: String) { orders(search: $search) { orders { email } } }';
    assert.deepEqual((await store.owner.ask(search, { search: "'clock?$" })).orders, [{ email }]);
    assert.deepEqual((await store.owner.ask(search, { search: '%' })).orders, []);
  });

  it('refuses a NUL in a search of the orders as a bad request', async () => {
    const search = 'query ($search: String) { orders(search: $search) { total } }';
    assert.equal(await store.owner.errorCode(search, { search: 'a\0b' }), 'BAD_REQUEST');
  });
});
