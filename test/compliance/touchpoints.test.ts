import assert from 'node:assert/strict';
import { PASSWORD } from '../auth/helpers.js';
import { faults, PROBLEMS } from '../support/client.js';
import { AUSTIN, product } from '../support/fixtures.js';
import { tryChange } from '../support/orders.js';
import { assertRefused, linesOf, quote, shipTo } from '../support/shopping.js';
import { useStore } from '../support/store.js';

const UTAH = { city: 'Provo', state: 'UT', postalCode: '84601' };
const ofKind = (value) => ({ type: 'product_trait', key: 'kind', value });
const goods = (sku, price) =>
  product(sku, price, {
    traits: { kind: sku },
    variant: { salePrice: '77.77', tiers: [{ minQuantity: 5, price: '66.66' }] },
  });
const CART = `id subtotal { amount } preventsCheckout complianceMessages { placement text }
  lines { sku unitPrice { amount } total { amount } compliance { preventCheckout messages { placement text } } }`;

describe('compliance at each touchpoint', () => {
  const store = useStore({
    file: {
      customerGroups: [{ code: 'trade' }],
      accounts: [
        {
          code: 'bar',
          group: 'trade',
          users: [{ email: 'buyer@bar.example', password: PASSWORD, role: 'owner' }],
        },
        {
          code: 'kiosk',
          catalog: { only: { categories: ['Glassware'] } },
          users: [{ email: 'buyer@kiosk.example', password: PASSWORD }],
        },
      ],
      products: [
        product('FLUTE', '5.00', { categories: ['Glassware'] }),
        ...['ABSINTHE', 'CASK', 'SNUFF', 'SECRET'].map((sku) => goods(sku, '88.88')),
      ],
      complianceRules: [
        {
          code: 'no-absinthe-in-utah',
          conditions: [ofKind('absinthe'), { type: 'location_state', states: ['UT'] }],
          enforce: ['prevent_checkout'],
          messages: {
            checkout: 'Not to Utah.',
            cart_header: 'Check your cart.',
            cart_inline: 'Cannot ship.',
          },
        },
        {
          code: 'trade-prices',
          conditions: [ofKind('cask'), { type: 'not_logged_in' }],
          enforce: ['hide_prices'],
        },
        {
          code: 'counter-only',
          conditions: [ofKind('snuff')],
          enforce: ['prevent_add_to_cart', 'exclude_from_search'],
          messages: { product_page: 'In the shop only.' },
        },
        {
          code: 'trade-only',
          conditions: [
            ofKind('secret'),
            { type: 'customer_group', customer_group_id: 'trade', negate: true },
          ],
          enforce: ['hide_from_storefront'],
        },
      ],
    },
  });
  let bar, kiosk;
  before(async () => {
    [bar, kiosk] = await Promise.all(
      ['bar', 'kiosk'].map((code) => store.guest.signIn(`buyer@${code}.example`, PASSWORD)),
    );
  });
  const listed = async (client, args = 'limit: 24') => {
    const { products, total } = await client.ask(`{ products(${args}) { total products { slug } } }`);
    assert.equal(total, products.length);
    return products.map(({ slug }) => slug).sort();
  };
  const createCart = (client, lines) =>
    client.ask(
      `mutation ($lines: [LineInput!]) { createCart(lines: $lines) { ${PROBLEMS} cart { ${CART} } } }`,
      { lines: linesOf(lines) },
    );

  it('lists and finds only what the caller may see', async () => {
    assert.deepEqual(await listed(store.guest), ['absinthe', 'cask', 'flute', 'snuff']);
    assert.deepEqual(await listed(bar), ['absinthe', 'cask', 'flute', 'secret', 'snuff']);
    assert.deepEqual(
      [await listed(store.guest, 'search: "secret"'), await listed(bar, 'search: "secret"')],
      [[], ['secret']],
    );
    assert.deepEqual(await listed(bar, 'search: "snuff"'), []);
  });

  it('lets only staff turn it off', async () => {
    const unfiltered = '{ products(respectCompliance: false) { total } }';
    assert.deepEqual(
      [await store.guest.errorCode(unfiltered), await bar.errorCode(unfiltered)],
      ['UNAUTHENTICATED', 'FORBIDDEN'],
    );
    assert.equal((await store.owner.ask(unfiltered)).total, 5);
  });

  it("gives a hidden product's page its flags, and no price", async () => {
    const page = await store.guest.ask(
      '{ product(slug: "secret") { compliance { hideFromStorefront excludeFromSearch } variants { price { amount } } } }',
    );
    assert.deepEqual(page, {
      compliance: { hideFromStorefront: true, excludeFromSearch: true },
      variants: [{ price: null }],
    });
  });

  it('goes by the place that the caller gives while browsing', async () => {
    const ask = (client) => client.ask('{ productCompliance(slug: "absinthe") { preventCheckout } }');
    assert.deepEqual(
      [await ask(store.guest), await ask(store.guest.at('us-ut'))],
      [{ preventCheckout: false }, { preventCheckout: true }],
    );
    assert.equal(await store.guest.at('US-XX').errorCode('{ products { total } }'), 'BAD_REQUEST');
  });

  it('keeps barred goods out of a cart, and out of a checkout that skips the cart', async () => {
    const refused = await createCart(store.guest, { FLUTE: 1, SNUFF: 1, SECRET: 1 });
    assert.deepEqual(faults(refused), ['COMPLIANCE_BLOCKED lines.1.sku', 'COMPLIANCE_BLOCKED lines.2.sku']);
    assert.equal(refused.problems[0].message, 'In the shop only.');
    await assertRefused(store, { lines: linesOf({ SNUFF: 1, SECRET: 1 }) }, [
      'COMPLIANCE_BLOCKED lines.0.sku',
      'COMPLIANCE_BLOCKED lines.1.sku',
    ]);
  });

  it("shows a cart's messages once it has its address", async () => {
    const { cart } = await createCart(bar, { ABSINTHE: 1 });
    assert.deepEqual([cart.preventsCheckout, cart.complianceMessages], [false, []]);
    await bar.ask(
      `mutation ($id: ID!, $to: AddressInput) { setCartDetails(cartId: $id, shippingAddress: $to) { ${PROBLEMS} } }`,
      { id: cart.id, to: { ...AUSTIN, ...UTAH } },
    );
    const mine = await bar.ask(`{ myCart { ${CART} } }`);
    assert.deepEqual([mine.preventsCheckout, mine.lines[0].compliance.preventCheckout], [true, true]);
    assert.deepEqual(mine.complianceMessages, [
      { placement: 'cart_header', text: 'Check your cart.' },
      { placement: 'checkout', text: 'Not to Utah.' },
    ]);
  });

  it('judges a checkout by its real address, and refuses one that gives none', async () => {
    const lines = linesOf({ ABSINTHE: 1 });
    const blocked = await assertRefused(
      store,
      { lines, ...shipTo(UTAH) },
      ['COMPLIANCE_BLOCKED lines.0.sku'],
      store.guest.at('US-TX'),
    );
    assert.equal(blocked.problems[0].message, 'Not to Utah.');
    await assertRefused(store, { lines, shippingAddress: null }, ['COMPLIANCE_BLOCKED lines.0.sku']);
    await store.guest.at('US-UT').buy({ ABSINTHE: 1 });
  });

  it('judges edits and staff orders too', async () => {
    const order = await bar.buy({ ABSINTHE: 1 });
    assert.deepEqual(faults(await tryChange(store.owner, 'modifyOrder', order, shipTo(UTAH))), [
      'COMPLIANCE_BLOCKED lines.0.sku',
    ]);
    assert.deepEqual(faults(await tryChange(bar, 'modifyOrder', order, { lines: { SNUFF: 1 } })), [
      'COMPLIANCE_BLOCKED lines.0.sku',
    ]);
    const input = {
      idempotencyKey: 'by-phone',
      email: 'buyer@bar.example',
      lines: linesOf({ ABSINTHE: 1 }),
      ...shipTo(UTAH),
      payment: { method: 'test', token: 'ok' },
    };
    const created = await store.owner.ask(
      `mutation ($input: StaffOrderInput!) { createOrder(input: $input) { id status ${PROBLEMS} } }`,
      { input },
    );
    assert.deepEqual(faults(await store.owner.follow(created)), ['COMPLIANCE_BLOCKED lines.0.sku']);
  });

  it('lets a hidden price out through no field, cart, quote or guessed total', async () => {
    const prices =
      '{ product(slug: "cask") { variants { price(quantity: 5) { amount } compareAtPrice { amount } priceTiers { price { amount } } } } }';
    const replies = [
      await store.guest.ask(prices),
      await createCart(store.guest, { CASK: 1, FLUTE: 1 }),
      await quote(store.guest, { CASK: 1 }),
      await store.guest.checkout({ lines: linesOf({ CASK: 1 }), expectedTotal: '1.00' }),
    ];
    assert.doesNotMatch(JSON.stringify(replies), /88\.88|77\.77|66\.66|82\.77/);
    assert.deepEqual([replies[1].cart.subtotal.amount, replies[1].cart.preventsCheckout], ['5.00', true]);
    assert.deepEqual(replies.slice(2).map(faults), [
      ['COMPLIANCE_BLOCKED lines.0.sku'],
      ['COMPLIANCE_BLOCKED lines.0.sku'],
    ]);
    assert.match(JSON.stringify(await bar.ask(prices)), /66\.66/);
  });

  it('gives an account only its own catalogue', async () => {
    assert.deepEqual(await listed(kiosk), ['flute']);
    assert.equal(await kiosk.ask('{ product(slug: "absinthe") { slug } }'), null);
    assert.deepEqual(faults(await createCart(kiosk, { ABSINTHE: 1 })), ['NOT_FOUND lines.0.sku']);
    await assertRefused(
      store,
      { lines: linesOf({ FLUTE: 1, ABSINTHE: 1 }) },
      ['NOT_FOUND lines.1.sku'],
      kiosk,
    );
  });

  it('sells by the live rules while the cache is behind', async () => {
    await store.sql(`insert into compliance_rule (code, name, enabled, priority, conditions, enforce, messages)
                     values ('recall', 'Recall', true, 1, '[]', '["hide_from_storefront"]', '{}');
                     update settings_version set version = version + 1`);
    await assertRefused(store, { lines: linesOf({ FLUTE: 1 }) }, ['COMPLIANCE_BLOCKED lines.0.sku']);
    assert.deepEqual(faults(await createCart(store.guest, { FLUTE: 1 })), ['COMPLIANCE_BLOCKED lines.0.sku']);
  });
});
