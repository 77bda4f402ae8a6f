import assert from 'node:assert/strict';
import { product, TEST_CARD } from '../support/fixtures.js';
import { useStore } from '../support/store.js';

const EU = { code: 'eu', currency: 'EUR' };

async function channels(store) {
  const all = await store.owner.ask('{ channels { code isDefault } }');
  return all.map(({ code, isDefault }) => (isDefault ? `${code}*` : code));
}

describe('the starter channel', () => {
  describe('of an empty store', () => {
    const store = useStore();

    it('gives way to the first real one, whose currency bare prices then take', async () => {
      assert.deepEqual(await channels(store), ['default*']);
      await store.owner.apply({ channels: [EU], products: [product('FUNNEL', '7.50')] });
      assert.deepEqual(await channels(store), ['eu*']);
      assert.equal((await store.guest.buy({ FUNNEL: 1 })).grandTotal.currency, 'EUR');
    });

    it('is followed by one default at a time', async () => {
      await store.owner.apply({ channels: [{ code: 'uk', currency: 'GBP' }] });
      assert.deepEqual(await channels(store), ['eu*', 'uk']);
      await store.owner.apply({ channels: [{ code: 'uk', default: true }] });
      assert.deepEqual(await channels(store), ['eu', 'uk*']);
    });
  });

  for (const [what, file] of [
    ['has products', { products: [product('FUNNEL', '7.50')] }],
    ['has a method of its own', { paymentMethods: [{ ...TEST_CARD, channels: ['default'] }] }],
  ]) {
    describe(`that ${what}`, () => {
      const store = useStore({ file });

      it('stays', async () => {
        await store.owner.apply({ channels: [EU] });
        assert.deepEqual(await channels(store), ['default*', 'eu']);
      });
    });
  }
});
