import assert from 'node:assert/strict';
import { startApi } from '../../apps/cli/api-service.js';
import { secret, z } from '../../shared/extension-api.js';
import { refusalOf } from '../auth/helpers.js';
import { Client } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { useStore } from '../support/store.js';
import { extension, setExtension, stateOf } from './helpers.js';

/** Charges its `amount` setting on each line, and shows the key that it was handed. */
const levy = extension(
  'levy',
  {
    config_schema: z.object({ amount: z.string().default('1.00'), api_key: secret() }),
    permissions: { 'levy.report': 'Read the levy report' },
  },
  {
    strategies: {
      taxCalculation: [
        {
          name: 'levy',
          calculate: ({ taxables }, { config }) =>
            taxables.map(() => [
              { amount: config.amount, rate: '0', jurisdiction: 'US', description: config.api_key },
            ]),
        },
      ],
    },
  },
);

describe('switching extensions', () => {
  const store = useStore({
    extensions: [
      levy,
      extension('base'),
      extension('addon', { depends_on: ['base'] }),
      extension('rival', { conflicts_with: ['base'] }),
    ],
    file: { channels: [{ code: 'retail' }, { code: 'trade' }], products: [product('FUNNEL', '7.50')] },
  });
  const set = (...args) => setExtension(store.owner, ...args);
  const levied = async (client) =>
    (await client.buy({ FUNNEL: 1 })).lines[0].taxLines.map(
      ({ amount, description }) => `${amount.amount} ${description}`,
    );

  it('refuses settings that do not fit, and stays off', async () => {
    assert.deepEqual(await set('levy', true), ['INVALID_INPUT config.api_key']);
    assert.deepEqual(await set('levy', true, { api_key: 'k', amount: 1, typo: 1 }), [
      'INVALID_INPUT config.amount',
      'INVALID_INPUT config.typo',
    ]);
    assert.deepEqual(await set('nope', true), ['NOT_FOUND name']);
    const { enabled, installed } = await stateOf(store.owner, 'levy');
    assert.deepEqual([enabled, installed], [false, false]);
  });

  it("hands a strategy its own channel's settings, with defaults and secrets", async () => {
    assert.deepEqual(await set('levy', true, { api_key: 'retail-key' }), []);
    assert.deepEqual(await levied(store.guest), ['1.00 retail-key']);
    assert.deepEqual(await levied(store.guest.in('trade')), []);

    await setExtension(store.owner.in('trade'), 'levy', true, { api_key: 'trade-key', amount: '0.25' });
    await set('levy', true, { amount: '2.00' });
    assert.deepEqual(await levied(store.guest.in('trade')), ['0.25 trade-key']);
    assert.deepEqual(await levied(store.guest), ['2.00 retail-key']);
    assert.deepEqual((await stateOf(store.owner, 'levy')).config, {
      values: { amount: '2.00' },
      secretsSet: ['api_key'],
    });
  });

  it('reaches every worker and API by the time it answers', async () => {
    await store.addWorker();
    const api = await startApi(await store.setUp());
    try {
      const owner = new Client(api.url, { token: store.owner.token });
      for (const enabled of [true, false, true]) {
        assert.deepEqual(await set('levy', enabled, { api_key: 'key', amount: '3.00' }), []);
        assert.equal((await stateOf(owner, 'levy')).enabled, enabled);
        for (const { engine } of store.workers) {
          const [retail] = (await engine.settings.current(engine.db)).channels;
          assert.equal(retail.extensions.has('levy'), enabled);
        }
        assert.deepEqual(await levied(owner.as(undefined)), enabled ? ['3.00 key'] : []);
      }
    } finally {
      await api.stop();
    }
  });

  it('keeps what an extension depends on switched on in its channel', async () => {
    assert.deepEqual(await set('addon', true), ['INVALID_STATE name']);
    await store.owner.apply({ channels: [{ code: 'retail', extensions: { addon: true, base: true } }] });
    assert.deepEqual(await set('base', false), ['INVALID_STATE name']);
    assert.deepEqual(await setExtension(store.owner.in('trade'), 'addon', true), ['INVALID_STATE name']);
  });

  it('keeps rivals apart whichever declares it, and swaps them in one change', async () => {
    const change = (extensions) => refusalOf(store.owner, { channels: [{ code: 'trade', extensions }] });
    assert.deepEqual(await change({ base: true }), []);
    assert.deepEqual(await change({ rival: true }), ['INVALID_STATE channels.0.extensions.rival']);
    assert.deepEqual(await change({ rival: true, base: false }), []);
    assert.deepEqual(await change({ base: true }), ['INVALID_STATE channels.0.extensions.base']);
  });

  it("lets a role hold an extension's permission", async () => {
    const role = (permission) =>
      refusalOf(store.owner, { roles: [{ code: 'r', permissions: [permission] }] });
    assert.deepEqual(await role('levy.report'), []);
    assert.deepEqual(await role('levy.other'), ['NOT_FOUND roles.0.permissions.0']);
  });
});
