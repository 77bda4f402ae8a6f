import assert from 'node:assert/strict';
import { apply } from '../accounts/request-helpers.js';
import { signUp } from '../auth/helpers.js';
import { product, TEST_CARD } from '../support/fixtures.js';
import { useStore } from '../support/store.js';

const EU = { code: 'eu', currency: 'EUR' };

describe('the starter channel', () => {
  const store = useStore();
  async function channels() {
    const all = await store.owner.ask('{ channels { code isDefault } }');
    return all.map(({ code, isDefault }) => (isDefault ? `${code}*` : code));
  }
  const undoWith = (statement) =>
    store.sql(
      `${statement}; delete from channel where code = 'eu'; update settings_version set version = version + 1`,
    );

  for (const [what, file, undo] of [
    ['products', { products: [product('FUNNEL', '7.50')] }, 'truncate product cascade'],
    [
      'a method of its own',
      { paymentMethods: [{ ...TEST_CARD, channels: ['default'] }] },
      "update payment_method set channels = '[]'",
    ],
  ]) {
    it(`stays where it has ${what}`, async () => {
      await store.owner.apply(file);
      await store.owner.apply({ channels: [EU] });
      assert.deepEqual(await channels(), ['default*', 'eu']);
      await undoWith(undo);
    });
  }

  it('stays where somebody has applied for an account in it', async () => {
    await apply(await signUp(store, 'applicant@example.com'));
    await store.owner.apply({ channels: [EU] });
    assert.deepEqual(await channels(), ['default*', 'eu']);
    await undoWith('delete from account_request');
  });

  it('gives way to the first real one of an empty store, whose currency bare prices then take', async () => {
    assert.deepEqual(await channels(), ['default*']);
    await store.owner.apply({ channels: [EU], products: [product('FUNNEL', '7.50')] });
    assert.deepEqual(await channels(), ['eu*']);
    assert.equal((await store.guest.buy({ FUNNEL: 1 })).grandTotal.currency, 'EUR');
  });

  it('is followed by one default at a time', async () => {
    await store.owner.apply({ channels: [{ code: 'uk', currency: 'GBP' }] });
    assert.deepEqual(await channels(), ['eu*', 'uk']);
    await store.owner.apply({ channels: [{ code: 'uk', default: true }] });
    assert.deepEqual(await channels(), ['eu', 'uk*']);
  });
});
