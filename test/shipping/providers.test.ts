import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { CarrierQuote } from '../../shared/db/entities/index.js';
import { secret } from '../../shared/extensions/definition.js';
import { VendorError } from '../../shared/vendors/error.js';
import { faults, PROBLEMS } from '../support/client.js';
import { AUSTIN, product } from '../support/fixtures.js';
import { assertRefused, linesOf, shippingOffers, withStrategies } from '../support/shopping.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';

describe('shipping providers', () => {
  let answers, asked, timeoutMs;
  const carrier = {
    name: 'acme',
    config: z.object({ key: secret(), spare: z.string().optional() }),
    timeoutMs: () => timeoutMs,
    rates: (_consignment, { config: { key } }) => (asked.push(key), answers[key]()),
    fallback: (_consignment, { config }) => (config.spare ? [{ amount: config.spare }] : []),
  };
  const store = useStore(
    withStrategies(
      { shippingCarrier: [carrier] },
      {
        products: [product('BOTTLE', '25.00')],
        shippingProviders: [
          { code: 'east', carrierCode: 'acme', config: { key: 'east-key' } },
          { code: 'west', carrierCode: 'acme', config: { key: 'west-key', spare: '50' } },
        ],
        shippingMethods: [
          { code: 'road', provider: 'east', config: { services: ['road'] } },
          { code: 'air', provider: 'east', config: { services: ['air'] } },
          { code: 'sea', provider: 'west' },
          { code: 'flat', config: { amount: '6.00' } },
        ],
      },
    ),
  );
  const east = (road) => () => [
    { service: 'air', amount: '20' },
    { service: 'road', amount: '99' },
    { service: 'road', amount: road },
  ];
  beforeEach(async () => {
    [asked, timeoutMs, answers] = [
      [],
      30_000,
      { 'east-key': east('8'), 'west-key': () => [{ amount: '7' }] },
    ];
    await store.sql('delete from carrier_quote');
  });
  const ALL = ['flat 6.00', 'sea 7.00', 'road:road 8.00', 'air:air 20.00'];
  const offers = (input, client = store.guest) => shippingOffers(client, { BOTTLE: 1 }, input);
  const charged = async (shippingMethod, input) =>
    (await store.guest.buy({ BOTTLE: 1 }, { shippingMethod, ...input })).shippingTotal.amount;
  const age = (by) => store.sql('update carrier_quote set quoted_at = quoted_at - $1::interval', [by]);

  it('are asked at the same time, and once each, where their extension is on', async () => {
    const afterBoth = (answer) => () => until('both are asked', () => asked.length === 2).then(answer);
    for (const key in answers) answers[key] = afterBoth(answers[key]);
    assert.deepEqual(await offers({ shippingMethod: 'sea' }), ALL);
    assert.deepEqual(await offers({}, store.guest.in('plain')), ['flat 6.00']);
    assert.equal(asked.length, 2);
  });

  it("are asked once too where one method's read of the kept rates is slow", async () => {
    const { db } = store.workers[0].engine;
    let reads = 0;
    db.findOne = async function (entity, ...rest) {
      const isSlow = entity === CarrierQuote && ++reads > 1;
      const row = await Object.getPrototypeOf(db).findOne.call(this, entity, ...rest);
      return isSlow ? sleep(200, row) : row;
    };
    try {
      assert.deepEqual(await offers(), ALL);
    } finally {
      delete db.findOne;
    }
    assert.ok(reads > 1);
    assert.deepEqual(asked.toSorted(), ['east-key', 'west-key']);
  });

  it('are not asked by a checkout with another method', async () => {
    assert.equal(await charged('flat'), '6.00');
    assert.deepEqual(asked, []);
  });

  it('let a quote answer without a slow one, whose rates the next quote has', async () => {
    let answer;
    answers['west-key'] = () => new Promise((resolve) => (answer = resolve));
    const query =
      'query ($input: QuoteInput!) { quote(input: $input, carrierWaitMs: 100) { pendingShippingMethods shippingOptions { code } } }';
    await until('only the slow one is missing', async () => {
      const early = await store.guest.ask(query, {
        input: { lines: linesOf({ BOTTLE: 1 }), shippingAddress: AUSTIN },
      });
      return early.shippingOptions.length === 3 && early.pendingShippingMethods.join() === 'sea';
    });
    answer([{ amount: '7' }]);
    assert.deepEqual(await offers(), ALL);
    assert.equal(asked.length, 2);
  });

  it('charge the quoted rate for ten minutes, and after that tell the buyer of a change', async () => {
    await offers();
    answers['east-key'] = east('9');
    await age('9 minutes');
    assert.equal(
      await charged('road:road', { shippingAddress: { ...AUSTIN, name: 'Someone Else' } }),
      '8.00',
    );
    await age('2 minutes');
    const input = { lines: linesOf({ BOTTLE: 1 }), shippingMethod: 'road:road' };
    const { problems, quote } = await assertRefused(store, input, ['PRICE_CHANGED shippingMethod']);
    assert.match(problems[0].message, /now 9.00 USD, not 8.00/);
    assert.equal(quote.grandTotal.amount, '34.00');
    assert.equal(await charged('road:road'), '9.00');

    answers['east-key'] = () => [];
    await age('11 minutes');
    await assertRefused(store, input, ['SHIPPING_UNAVAILABLE shippingMethod']);
  });

  it('fall back after a timeout, honour that rate, and soon try the carrier again', async () => {
    timeoutMs = 50;
    answers = { 'east-key': () => [{ amount: '-1' }], 'west-key': () => new Promise(() => {}) };
    assert.deepEqual(await offers(), ['flat 6.00', 'sea 50.00']);
    answers['west-key'] = () => [{ amount: '70' }];
    await age('2 minutes');
    assert.equal(await charged('sea'), '50.00');
    assert.deepEqual(await offers(), ['flat 6.00', 'sea 70.00']);
  });

  it('leave a carrier alone for as long as it asks, unless the settings change', async () => {
    const setKey = (key) => store.owner.apply({ shippingProviders: [{ code: 'east', config: { key } }] });
    answers.busy = () => Promise.reject(new VendorError('Busy.', { retryable: true, retryAfterMs: 60_000 }));
    await setKey('busy');
    for (let times = 0; times < 2; times++) assert.deepEqual(await offers(), ['flat 6.00', 'sea 7.00']);
    assert.equal(asked.filter((key) => key === 'busy').length, 1);
    await setKey('east-key');
    assert.deepEqual(await offers(), ALL);
  });

  it('show staff their methods and schema, keep secrets encrypted, and can be disabled', async () => {
    const save = (input) =>
      store.owner.ask(
        `mutation ($input: ShippingProviderInput!) { saveShippingProvider(input: $input) { ${PROBLEMS} } }`,
        { input },
      );
    assert.deepEqual(faults(await save({ code: 'west', enabled: false })), []);
    assert.deepEqual(await offers(), ['flat 6.00', 'road:road 8.00', 'air:air 20.00']);
    const [, west] = await store.owner.ask(
      '{ shippingProviders { carrierCode enabled config { values secretsSet } methods { code provider calculator } } }',
    );
    assert.deepEqual(west, {
      carrierCode: 'acme',
      enabled: false,
      config: { values: { spare: '50' }, secretsSet: ['key'] },
      methods: [{ code: 'sea', provider: 'west', calculator: 'acme' }],
    });
    assert.doesNotMatch(
      JSON.stringify(await store.sql('select * from shipping_provider, audit_entry')),
      /west-key/,
    );
    const { manifest } = (await store.owner.ask('{ extensions { name manifest } }')).find(
      ({ name }) => name === 'custom',
    );
    assert.deepEqual(manifest.strategies[0].config_schema.required, ['key']);
  });

  it('refuse what does not fit together', async () => {
    for (const [section, entry, fault] of [
      ['shippingProviders', { code: 'new' }, 'INVALID_INPUT carrierCode'],
      ['shippingProviders', { code: 'new', carrierCode: 'nobody' }, 'NOT_FOUND carrierCode'],
      ['shippingProviders', { code: 'new', carrierCode: 'acme' }, 'INVALID_INPUT config.key'],
      ['shippingProviders', { code: 'east', carrierCode: 'other' }, 'INVALID_STATE carrierCode'],
      ['shippingMethods', { code: 'new', provider: 'north' }, 'NOT_FOUND provider'],
      ['shippingMethods', { code: 'new', calculator: 'acme' }, 'INVALID_INPUT calculator'],
      ['shippingMethods', { code: 'sea', calculator: 'flat_rate' }, 'INVALID_INPUT calculator'],
      ['shippingMethods', { code: 'sea', config: { key: 'misplaced' } }, 'INVALID_INPUT config.key'],
    ])
      assert.deepEqual(faults(await store.owner.tryApply({ [section]: [entry] })), [
        fault.replace(' ', ` ${section}.0.`),
      ]);
    await store.owner.apply({
      shippingMethods: [{ code: 'sea', provider: null, calculator: 'flat_rate', config: { amount: '1' } }],
    });
    assert.equal((await offers())[0], 'sea 1.00');
  });
});
