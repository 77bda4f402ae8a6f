import assert from 'node:assert/strict';
import { product } from '../support/fixtures.js';
import { amounts, LONDON, shipTo } from '../support/shopping.js';
import { useStore } from '../support/store.js';
import { csv, exported, importAll, tryImport } from './helpers.js';

const ZIP_HEADER = 'ZipCode,State,EstimatedCombinedRate,TaxRegionName';
const WOOCOMMERCE = csv(
  'Country Code,State Code,ZIP/Postcode,City,Rate %,Tax Name,Priority,Compound,Shipping,Tax Class',
  'GB,*,*,*,21,Full,1,0,1,',
  'GB,*,*,*,6,Low,1,0,1,low-rate',
  'US,*,*,*,10,Federal,1,0,0,',
  'US,TX,787*; 7870123,*,3,Local,2,1,1,',
  'US,WA,*,*,4,Instead,1,0,0,',
);

describe('importing tax rates', () => {
  const store = useStore({
    file: {
      channels: [{ code: 'net' }, { code: 'gross', pricesIncludeTax: true }],
      products: [product('KEG', '100.00'), product('GIN', '59.50', { taxCategory: 'Low rate' })],
      shippingMethods: [
        { code: 'free', config: { amount: '0' } },
        { code: 'van', config: { amount: '10.00' }, taxCategory: 'Freight' },
      ],
    },
  });
  beforeEach(() => store.sql('truncate tax_rate'));

  async function taxes(lines, address, shippingMethod = 'free', client = store.guest) {
    const order = await client.buy(lines, { shippingMethod, ...shipTo(address) });
    return [...order.lines, order.shipping].flatMap(({ taxLines }) => amounts(taxLines).join('+') || []);
  }

  it('keeps a leading zero through import, editing and export', async () => {
    await importAll(
      store,
      'tax-rates',
      csv(ZIP_HEADER, '10001,NY,0.08875,Midtown', '02903,RI,0.07,Downtown'),
    );
    assert.deepEqual(await taxes({ KEG: 1 }, { state: 'NY', postalCode: '10001-2345' }), ['8.88']);
    assert.deepEqual(await taxes({ GIN: 1 }, { state: 'RI', postalCode: '02903' }, 'van'), ['4.17', '0.70']);

    await store.owner.apply({ taxRates: [{ code: 'US-RI-02903', name: 'Providence' }] });
    const file = await exported(store, 'tax-rates');
    assert.match(file, /^US-RI-02903,Providence,7,US,RI,,,02903,/m);
    await store.sql('truncate tax_rate');
    await importAll(store, 'tax-rates', file.replace(',02903,', ',2903,'));
    assert.deepEqual(await taxes({ GIN: 1 }, { state: 'RI', postalCode: '02903-1100' }), ['4.17']);
  });

  it('refuses a percentage for a fraction, an unknown state and a repeated ZIP code', async () => {
    const job = await tryImport(
      store,
      'tax-rates',
      csv(ZIP_HEADER, '10001,NY,8.875,A', '10002,NX,0.08,B', '10003,NY,0.08,C', '10003,NY,0.09,D'),
    );
    assert.deepEqual(job.refusals, [
      '2: EstimatedCombinedRate: Must be a fraction, such as 0.07 for 7%, and is 8.875.',
      '3: state: "NX" is not a state of US.',
      '5: Row 4 already gives the rate "US-NY-10003".',
    ]);
    assert.deepEqual(await store.sql('select code, percent from tax_rate'), [
      { code: 'US-NY-10003', percent: '8' },
    ]);
  });

  it("follows WooCommerce's classes, priorities, compounding and shipping", async () => {
    const job = await importAll(store, 'tax-rates', WOOCOMMERCE);
    assert.equal(job.taxRates, 104);
    assert.match(
      job.warnings.join('\n'),
      /only for shipping methods with a taxCategory.*\n5: "7870123" is not a ZIP/,
    );
    assert.deepEqual(await taxes({ KEG: 1, GIN: 1 }, LONDON, 'van'), ['21.00', '3.57', '2.10']);
    assert.deepEqual(await taxes({ KEG: 1 }, {}, 'van'), ['10.00+3.30', '0.30']);
    assert.deepEqual(await taxes({ KEG: 1 }, { state: 'WA', postalCode: '98101' }), ['4.00']);
    // 100.00 is 88.26 net, which 10% and then 3% make 1.133 times as much.
    assert.deepEqual(await taxes({ KEG: 1 }, {}, 'free', store.guest.in('gross')), ['8.83+2.91']);
    assert.equal((await importAll(store, 'tax-rates', WOOCOMMERCE)).created, 0);
  });
});
