import assert from 'node:assert/strict';
import { Decimal, defineExtension, standardPrice } from 'pawl/extension';
import { faults, ORDER, PROBLEMS } from '../support/client.js';
import { AUSTIN, product } from '../support/fixtures.js';
import { change } from '../support/orders.js';
import { linesOf } from '../support/shopping.js';
import { useStore } from '../support/store.js';

const PASSWORD = 'a long enough password';
const account = (code, group) => ({
  code,
  group,
  users: [{ email: `buyer@${code}.example`, password: PASSWORD, role: 'owner' }],
});

const markup = defineExtension({
  manifest: { name: 'markup', version: '1.0.0', description: '', category: 'other' },
  strategies: {
    priceCalculation: [
      {
        name: 'markup',
        calculate: ({ items }) =>
          items.map((item) =>
            item.sku === 'SALE' ? 'free' : new Decimal(standardPrice(item)).times('1.0625').toString(),
          ),
      },
    ],
  },
});

describe('prices', () => {
  const store = useStore({
    extensions: [markup],
    file: {
      channels: [
        { code: 'us', default: true },
        { code: 'dear', extensions: { markup: true } },
      ],
      customerGroups: [{ code: 'trade' }],
      accounts: [account('pub', 'trade'), account('hotel', 'trade')],
      products: [
        product('GIN', '20.00', {
          stock: 10_000,
          variant: {
            tiers: [
              { minQuantity: 6, price: '18.00' },
              { minQuantity: 24, price: '15.00' },
            ],
          },
        }),
        product('SALE', '10.00', { variant: { salePrice: '7.50', saleEndsAt: '2999-01-01' } }),
        product('LATER', '9.99', { variant: { salePrice: '1.00', saleStartsAt: '2999-01-01' } }),
      ],
      priceLists: [
        { code: 'trade', group: 'trade', percentOff: '15', prices: [{ sku: 'GIN', price: '17.00' }] },
        {
          code: 'hotel',
          account: 'hotel',
          prices: [
            { sku: 'GIN', price: '16.00' },
            { sku: 'GIN', minQuantity: 100, price: '12.00' },
          ],
        },
        { code: 'lapsed', account: 'pub', endsAt: '2001-01-01', prices: [{ sku: 'GIN', price: '1.00' }] },
        { code: 'euro', account: 'pub', currency: 'EUR', prices: [{ sku: 'GIN', price: '2.00' }] },
      ],
    },
  });
  const buyers = {};
  before(async () => {
    buyers.guest = store.guest;
    for (const code of ['pub', 'hotel'])
      buyers[code] = await store.guest.signIn(`buyer@${code}.example`, PASSWORD);
  });
  const variant = async (client, slug, fields) =>
    (await client.ask(`{ product(slug: "${slug}") { variants { ${fields} } } }`)).variants[0];

  /** The unit price as each way of buying shows it. */
  async function everywhere(client, sku, quantity, email) {
    const lines = linesOf({ [sku]: quantity });
    const { cart } = await client.ask(
      'mutation ($lines: [LineInput!]) { createCart(lines: $lines) { cart { lines { unitPrice { amount } } } } }',
      { lines },
    );
    const staffOrder = await store.owner
      .in(client.channel)
      .ask(
        `mutation ($input: StaffOrderInput!) { createOrder(input: $input) { id status ${PROBLEMS} order { ${ORDER} } } }`,
        {
          input: {
            idempotencyKey: crypto.randomUUID(),
            email,
            lines,
            shippingAddress: AUSTIN,
            payment: { method: 'test', token: 'ok' },
          },
        },
      );
    const edited = await change(store.owner, 'modifyOrder', await client.buy({ [sku]: quantity + 1 }), {
      lines,
    });
    const priced = [
      cart,
      await client.buy({ [sku]: quantity }),
      (await store.owner.follow(staffOrder)).order,
      edited,
    ];
    const listed = await variant(client, sku.toLowerCase(), `price(quantity: ${quantity}) { amount }`);
    return [listed.price.amount, ...priced.map((shown) => shown.lines[0].unitPrice.amount)];
  }

  for (const [buyer, sku, quantity, price, why] of [
    ['guest', 'GIN', 5, '20.00', 'the base price just below a tier'],
    ['guest', 'GIN', 6, '18.00', 'a tier'],
    ['guest', 'SALE', 1, '7.50', 'a sale price'],
    ['pub', 'GIN', 6, '17.00', "the group's price, and no lapsed or foreign one"],
    ['pub', 'GIN', 24, '15.00', "a tier that beats the group's price"],
    ['pub', 'LATER', 3, '8.49', "the group's percentage, and no sale before its start"],
    ['hotel', 'GIN', 24, '16.00', 'the contract price although a tier is lower'],
  ]) {
    it(`shows ${why} in listing, cart, checkout, staff order and edit`, async () => {
      assert.deepEqual(
        await everywhere(buyers[buyer], sku, quantity, `buyer@${buyer}.example`),
        Array(5).fill(price),
      );
    });
  }

  it("lists the caller's own tiers, and the price that a lower one replaces", async () => {
    const shown = async (client) => {
      const { compareAtPrice, priceTiers } = await variant(
        client,
        'gin',
        'compareAtPrice { amount } priceTiers { minQuantity price { amount } }',
      );
      return [
        compareAtPrice?.amount,
        ...priceTiers.map(({ minQuantity, price }) => `${minQuantity}: ${price.amount}`),
      ];
    };
    assert.deepEqual(await shown(buyers.guest), [undefined, '6: 18.00', '24: 15.00']);
    assert.deepEqual(await shown(buyers.hotel), ['20.00', '100: 12.00']);
  });

  it("uses an extension's strategy everywhere, and has no price where it fails", async () => {
    const dear = store.guest.in('dear');
    assert.deepEqual(await everywhere(dear, 'GIN', 6, 'guest@example.com'), Array(5).fill('19.13'));
    assert.equal(
      await dear.errorCode('{ product(slug: "sale") { variants { price { amount } } } }'),
      'UNAVAILABLE',
    );
    assert.deepEqual(faults(await dear.checkout({ lines: linesOf({ SALE: 1 }) })), ['EXTENSION_FAILED']);
  });

  it('reprices a changed quantity by the tiers that the order was placed under', async () => {
    const order = await store.guest.buy({ GIN: 1 });
    await store.owner.apply({
      products: [{ slug: 'gin', variants: [{ sku: 'GIN', price: '30.00', tiers: [] }] }],
    });
    assert.equal(
      (await change(store.owner, 'modifyOrder', order, { lines: { GIN: 6 } })).subtotal.amount,
      '108.00',
    );
    assert.equal((await variant(store.guest, 'gin', 'price(quantity: 6) { amount }')).price.amount, '30.00');
  });

  it('refuses a list for nobody, an unknown SKU and a fraction of a cent', async () => {
    const refused = async (list) =>
      faults(await store.owner.tryApply({ priceLists: [{ code: 'new', ...list }] }));
    assert.deepEqual(await refused({}), ['INVALID_INPUT priceLists.0.group']);
    assert.deepEqual(await refused({ group: 'trade', prices: [{ sku: 'RUM', price: '1' }] }), [
      'NOT_FOUND priceLists.0.prices.0.sku',
    ]);
    assert.deepEqual(await refused({ group: 'trade', prices: [{ sku: 'GIN', price: '1.005' }] }), [
      'INVALID_INPUT priceLists.0.prices.0.price',
    ]);
  });
});
