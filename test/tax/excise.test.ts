import assert from 'node:assert/strict';
import { faults } from '../support/client.js';
import { AUSTIN, product } from '../support/fixtures.js';
import { assertRefused, linesOf, shipTo } from '../support/shopping.js';
import { useStore } from '../support/store.js';

const TEXAS = { country: 'US', state: 'Texas' };
const RATES = [
  { ...TEXAS, name: 'Spirits', traits: { kind: 'spirits' }, per: 'gallon', rate: '2.40' },
  {
    ...TEXAS,
    name: 'Old spirits',
    traits: { kind: 'spirits' },
    per: 'unit',
    rate: '9',
    ends_before: '2001-01-01',
  },
  {
    ...TEXAS,
    name: 'Table wine',
    traits: { kind: 'wine' },
    ranges: { abv: { up_to: '14' } },
    per: 'litre',
    rate: '0.10',
  },
  {
    ...TEXAS,
    name: 'Strong wine',
    traits: { kind: 'wine' },
    ranges: { abv: { above: '14' } },
    per: 'litre',
    rate: '0.20',
  },
  { ...TEXAS, name: 'Cigarettes', traits: { kind: 'cigarettes' }, per: 'unit', times: 'packs', rate: '1.41' },
  { ...TEXAS, name: 'Pipe tobacco', traits: { kind: ['pipe', 'snuff'] }, per: 'ounce', rate: '1.22' },
  { country: 'US', name: 'Cigars', traits: { kind: 'cigar' }, per: 'percent', rate: '12.5' },
  ...[
    { country: 'US', state: 'GA', city: 'Atlanta', county: 'Fulton' },
    { country: 'US', state: 'GA', city: 'Atlanta', county: 'DeKalb' },
    { country: 'ES', state: 'NC' },
  ].map((place) => ({
    ...place,
    name: place.county ?? 'Navarra',
    traits: { kind: 'spirits' },
    per: 'unit',
    rate: '1',
  })),
];
const goods = (sku, kind, traits) => product(sku, '20.00', { traits: { kind }, variant: { traits } });
const taxesOf = (order) =>
  order.lines.map(({ taxLines }) =>
    taxLines.map(({ description, amount }) => `${description} ${amount.amount}`),
  );

describe('excise', () => {
  const store = useStore({
    file: {
      channels: [
        { code: 'us', default: true, extensions: { exciseiq: { rates: RATES } } },
        { code: 'plain' },
      ],
      accounts: [
        {
          code: 'bonded',
          taxExempt: true,
          users: [{ email: 'buyer@bonded.example', password: 'long enough' }],
        },
      ],
      products: [
        goods('RYE', 'Spirits', { volume_ml: 750 }),
        goods('UNMEASURED', 'spirits'),
        goods('CLARET', 'wine', { volume_ml: 750, abv: 14 }),
        goods('TAWNY', 'wine', { volume_ml: 750, abv: 20 }),
        goods('CARTON', 'cigarettes', { packs: 10 }),
        goods('FLAKE', 'pipe', { net_weight_g: 50 }),
        goods('CORONA', 'cigar'),
        goods('MATCHES', 'sundry'),
      ],
      promotions: [{ code: 'half', coupon: 'HALF', percentOff: '50' }],
      taxRates: [{ name: 'Sales', country: 'US', state: 'TX', percent: '5' }],
    },
  });

  it('stands beside sales tax, which a discount lowers where a volume tax stays', async () => {
    const order = await store.guest.buy({ RYE: 12, CORONA: 1 }, { coupons: ['HALF'] });
    assert.deepEqual(taxesOf(order), [
      ['Sales 6.00', 'Spirits 5.71'],
      ['Sales 0.50', 'Cigars 1.25'],
    ]);
    assert.deepEqual(order.lines[0].taxLines[1], {
      strategy: 'exciseiq',
      amount: { amount: '5.71' },
      rate: '2.4',
      jurisdiction: 'US-TX',
      description: 'Spirits',
      included: false,
    });
    assert.equal(order.grandTotal.amount, '143.46');
  });

  it('goes by strength, by packs and by weight, and leaves other goods alone', async () => {
    const order = await store.guest.buy({ CLARET: 4, TAWNY: 4, CARTON: 2, FLAKE: 3, MATCHES: 1 });
    assert.deepEqual(
      taxesOf(order).map((taxes) => taxes.slice(1)),
      [['Table wine 0.30'], ['Strong wine 0.60'], ['Cigarettes 28.20'], ['Pipe tobacco 6.46'], []],
    );
  });

  it('is not charged elsewhere, in another channel, or to an exempt buyer', async () => {
    const oregon = { shippingAddress: { ...AUSTIN, state: 'OR', postalCode: '97701' } };
    assert.deepEqual(taxesOf(await store.guest.buy({ RYE: 1 }, oregon)), [[]]);
    assert.deepEqual(taxesOf(await store.guest.in('plain').buy({ RYE: 1 })), [['Sales 1.00']]);
    const exempt = await store.guest.signIn('buyer@bonded.example', 'long enough');
    assert.deepEqual(taxesOf(await exempt.buy({ RYE: 1 })), [[]]);
  });

  it('fails the checkout, before money moves, where goods lack their measure', async () => {
    const before = await store.gatewayRequests();
    const checkout = await store.guest.checkout({ lines: linesOf({ UNMEASURED: 1 }) });
    assert.deepEqual(faults(checkout), ['TAX_UNAVAILABLE']);
    assert.match(checkout.problems[0].message, /UNMEASURED needs a number in its trait "volume_ml"/);
    assert.deepEqual(
      [await store.gatewayRequests(), await store.guest.available('UNMEASURED')],
      [before, 100],
    );
  });

  it('refuses an address that leaves open which rates apply', async () => {
    const to = (place) => ({ lines: linesOf({ RYE: 1 }), ...shipTo(place) });
    const atlanta = { state: 'GA', city: 'Atlanta' };
    await assertRefused(store, to(atlanta), ['INVALID_INPUT shippingAddress.county']);
    await assertRefused(store, to({ country: 'ES', state: 'Navara' }), [
      'INVALID_INPUT shippingAddress.state',
    ]);
    const { order } = await store.guest.checkout(to({ ...atlanta, county: 'DeKalb' }));
    assert.deepEqual(taxesOf(order), [['DeKalb 1.00']]);
  });

  it('refuses a table with a misspelt state', async () => {
    const refused = await store.owner.tryApply({
      channels: [{ code: 'us', extensions: { exciseiq: { rates: [{ ...RATES[0], state: 'Texs' }] } } }],
    });
    assert.deepEqual(faults(refused), ['INVALID_INPUT channels.0.extensions.exciseiq.rates.0.state']);
  });

  it('takes no order while an extension that is on is not installed, until it is switched off', async () => {
    await store.sql(
      `insert into channel_extension values ('plain', 'removed_tax', true, '{}'); update settings_version set version = version + 1`,
    );
    assert.deepEqual(faults(await store.guest.in('plain').checkout({ lines: linesOf({ RYE: 1 }) })), [
      'EXTENSION_FAILED',
    ]);
    await store.owner.apply({ channels: [{ code: 'plain', extensions: { removed_tax: false } }] });
    await store.guest.in('plain').buy({ RYE: 1 });
  });
});
