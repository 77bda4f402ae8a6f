import assert from 'node:assert/strict';
import { faultsOf, PASSWORD, refusalOf } from '../auth/helpers.js';
import { faults, PROBLEMS } from '../support/client.js';
import { product, TEST_CARD } from '../support/fixtures.js';
import { useStore } from '../support/store.js';

const FILE = {
  channels: [{ code: 'us', name: 'US store', default: true, currency: 'USD' }],
  warehouses: [{ code: 'east', priority: 5 }],
  shippingMethods: [{ code: 'ground', name: 'Ground', taxCategory: 'standard', config: { amount: '6.00' } }],
  paymentMethods: [{ ...TEST_CARD, config: { capture_mode: 'capture', require_cvv: true } }],
  roles: [{ code: 'clerk', permissions: ['catalog.view'] }],
  staff: [{ email: 'clerk@store.example', password: PASSWORD, roles: ['clerk'] }],
  taxRates: [{ name: 'Texas', country: 'US', state: 'Texas', percent: '6.25' }],
  products: [
    {
      slug: 'decanter',
      name: 'Decanter',
      description: 'Mouth-blown.',
      brand: 'House Glass',
      categories: ['Glassware'],
      traits: { material: 'glass', colour: 'clear' },
      variants: [
        {
          sku: 'SMALL',
          prices: { USD: '40.00', EUR: '38.00' },
          stock: { main: 3, east: 4 },
          weightGrams: 900,
        },
        { sku: 'LARGE', price: '60.00' },
      ],
    },
  ],
};

const TABLES = `channel channel_extension warehouse shipping_method payment_method role app_user tax_rate
  term product variant price stock_level`.split(/\s+/);

const variant = (fields) => ({ products: [{ slug: 'new', variants: [{ sku: 'NEW', ...fields }] }] });

describe('applying a store file', () => {
  const store = useStore({ file: FILE });
  const rows = () =>
    store.sql(`${TABLES.map((table) => `select t::text from ${table} t`).join(' union all ')} order by 1`);

  it('changes nothing the second time', async () => {
    const before = await rows();
    await store.owner.apply(FILE);
    assert.deepEqual(await rows(), before);
  });

  it('changes nothing where entries are only named', async () => {
    const before = await rows();
    await store.owner.apply({
      channels: [{ code: 'us' }],
      warehouses: [{ code: 'east' }, { code: 'main' }],
      shippingMethods: [{ code: 'ground' }],
      paymentMethods: [{ code: 'test' }],
      roles: [{ code: 'clerk' }],
      staff: [{ email: 'clerk@store.example' }],
      taxRates: [{ name: 'Texas' }],
      products: [{ slug: 'decanter', variants: [{ sku: 'LARGE' }, { sku: 'SMALL' }] }],
    });
    assert.deepEqual(await rows(), before);
  });

  for (const [file, fault] of [
    [{ prodcuts: [] }, 'INVALID_INPUT prodcuts'],
    [{ products: [{ slug: 'a' }, { slug: 'a' }] }, 'INVALID_INPUT products.1.slug'],
    [{ products: [{ slug: 'a', name: 'a\0' }] }, 'INVALID_INPUT products.0.name'],
    [{ products: [{ slug: 'a', channels: ['eu'] }] }, 'NOT_FOUND products.0.channels.0'],
    [variant({ sku: 'SMALL' }), 'INVALID_INPUT products.0.variants.0.sku'],
    [variant({ price: '-1' }), 'INVALID_INPUT products.0.variants.0.price'],
    [variant({ prices: { JPY: '1.50' } }), 'INVALID_INPUT products.0.variants.0.prices.JPY'],
    [variant({ prices: { ABC: '1' } }), 'INVALID_INPUT products.0.variants.0.prices.ABC'],
    [variant({ stock: 1.5 }), 'INVALID_INPUT products.0.variants.0.stock'],
    [variant({ stock: { west: 1 } }), 'NOT_FOUND products.0.variants.0.stock.west'],
    [{ taxRates: [{ name: 'New', country: 'US' }] }, 'INVALID_INPUT taxRates.0.percent'],
    [{ taxRates: [{ name: 'Texas', state: 'Atlantis' }] }, 'INVALID_INPUT taxRates.0.state'],
    [{ shippingMethods: [{ code: 'air' }] }, 'INVALID_INPUT shippingMethods.0.config.amount'],
    [{ shippingMethods: [{ code: 'air', calculator: 'nope' }] }, 'NOT_FOUND shippingMethods.0.calculator'],
    [{ paymentMethods: [{ code: 'new' }] }, 'INVALID_INPUT paymentMethods.0.gateway'],
    [
      { paymentMethods: [{ code: 'test', config: { typo: 1 } }] },
      'INVALID_INPUT paymentMethods.0.config.typo',
    ],
    [{ channels: [{ code: 'eu', extensions: { nope: {} } }] }, 'NOT_FOUND channels.0.extensions.nope'],
  ]) {
    it(`refuses the whole file for ${fault}`, async () => {
      const before = await rows();
      assert.deepEqual(await refusalOf(store.owner, { warehouses: [{ code: 'north' }], ...file }), [fault]);
      assert.deepEqual(await rows(), before);
    });
  }

  it("names the field within a single save's own input", async () => {
    const input = '{ slug: "new", variants: [{ sku: "NEW", price: "1.005" }] }';
    const result = await store.owner.ask(`mutation { saveProduct(input: ${input}) { ${PROBLEMS} } }`);
    assert.deepEqual(faults(result), ['INVALID_INPUT variants.0.price']);
  });

  it('changes what is given, clears what is null and leaves the rest', async () => {
    await store.owner.apply({
      paymentMethods: [{ code: 'test', config: { capture_mode: null, sandbox: false } }],
      products: [
        {
          slug: 'decanter',
          brand: null,
          traits: { colour: null, litres: 1.5 },
          variants: [{ sku: 'SMALL', prices: { EUR: null, GBP: 30 }, stock: { east: 9 } }],
        },
      ],
    });
    const { data } = await store.owner.send(`{
      paymentMethods { name config { values } }
      product(slug: "decanter") {
        name description brand { name } categories { name } traits { key value }
        variants { sku weightGrams available prices { amount currency } }
      }
    }`);
    assert.deepEqual(data.paymentMethods, [
      { name: 'Test card', config: { values: { require_cvv: true, sandbox: false } } },
    ]);
    assert.deepEqual(data.product, {
      name: 'Decanter',
      description: 'Mouth-blown.',
      brand: null,
      categories: [{ name: 'Glassware' }],
      traits: [
        { key: 'litres', value: '1.5' },
        { key: 'material', value: 'glass' },
      ],
      variants: [
        {
          sku: 'SMALL',
          weightGrams: 900,
          available: 12,
          prices: [
            { amount: '30.00', currency: 'GBP' },
            { amount: '40.00', currency: 'USD' },
          ],
        },
        { sku: 'LARGE', weightGrams: 0, available: null, prices: [{ amount: '60.00', currency: 'USD' }] },
      ],
    });
  });

  it('deletes a tax rate', async () => {
    assert.deepEqual(await faultsOf(store.owner, 'deleteTaxRate', { code: 'Texas' }), []);
    assert.deepEqual(await store.owner.ask('{ taxRates { total } }'), { total: 0 });
    assert.deepEqual(await faultsOf(store.owner, 'deleteTaxRate', { code: 'Texas' }), ['NOT_FOUND code']);
  });

  it('keeps the reservations, the currency and the gateway that orders rely on', async () => {
    await store.owner.apply({ products: [product('FUNNEL', '7.50', { stock: 5 })] });
    await store.guest.buy({ FUNNEL: 2 }, { shippingMethod: 'ground' });
    await store.owner.apply({ products: [product('FUNNEL', '7.50', { stock: 10 })] });
    assert.equal(await store.guest.available('FUNNEL'), 8);
    assert.deepEqual(await refusalOf(store.owner, { channels: [{ code: 'us', currency: 'EUR' }] }), [
      'INVALID_STATE channels.0.currency',
    ]);
    assert.deepEqual(
      await refusalOf(store.owner, { paymentMethods: [{ code: 'test', gateway: 'authorize_net' }] }),
      ['INVALID_STATE paymentMethods.0.gateway'],
    );
  });
});
