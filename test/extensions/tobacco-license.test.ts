import assert from 'node:assert/strict';
import { faultsOf, newKey, PASSWORD } from '../auth/helpers.js';
import { product } from '../support/fixtures.js';
import { assertRefused, linesOf, shipTo } from '../support/shopping.js';
import { useStore } from '../support/store.js';

const BLOCKED = ['COMPLIANCE_BLOCKED lines.0.sku'];
const CIGAR = { lines: linesOf({ CIGAR: 1 }) };
const LICENSES = '{ account(code: "shop") { code tobaccoLicenses { number state expiresOn } } }';
const inDays = (days) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);

describe('the tobacco_license extension', () => {
  const store = useStore({
    file: {
      channels: [{ code: 'default', extensions: { tobacco_license: true } }, { code: 'plain' }],
      accounts: [
        { code: 'shop', users: [{ email: 'buyer@shop.example', password: PASSWORD }] },
        { code: 'rival' },
      ],
      products: [product('CIGAR', '12.00', { categories: ['Tobacco'] }), product('CUTTER', '5.00')],
      complianceRules: [
        {
          code: 'licensed-only',
          conditions: [
            { type: 'product_category', category_id: 'Tobacco' },
            { type: 'has_tobacco_license', negate: true },
          ],
          enforce: ['prevent_checkout'],
        },
      ],
    },
  });
  let buyer;
  before(async () => {
    buyer = await store.guest.signIn('buyer@shop.example', PASSWORD);
  });
  afterEach(() => store.sql('delete from tobacco_license'));

  const trySave = (changes) =>
    faultsOf(store.owner, 'saveTobaccoLicense', {
      account: 'shop',
      number: 'T-1',
      expiresOn: inDays(30),
      ...changes,
    });
  const save = async (changes) => assert.deepEqual(await trySave(changes), []);
  const remove = () => faultsOf(store.owner, 'removeTobaccoLicense', { account: 'shop', number: 'T-1' });

  it('sells no tobacco to a guest or to an account without a licence of its own', async () => {
    await save({ account: 'rival' });
    await assertRefused(store, CIGAR, BLOCKED);
    await assertRefused(store, CIGAR, BLOCKED, buyer);
    await buyer.buy({ CUTTER: 1 });
  });

  it('sells with a licence until it is removed', async () => {
    await save();
    await buyer.buy({ CIGAR: 1 });
    assert.deepEqual(await remove(), []);
    await assertRefused(store, CIGAR, BLOCKED, buyer);
    assert.deepEqual(await remove(), ['NOT_FOUND number']);
  });

  it('holds a licence valid through its expiry date, and no longer', async () => {
    await save({ expiresOn: inDays(-1) });
    await assertRefused(store, CIGAR, BLOCKED, buyer);
    await save({ expiresOn: inDays(0) });
    await buyer.buy({ CIGAR: 1 });
  });

  it("judges a state's licence by the shipping address, whatever the header says", async () => {
    await save({ state: 'Oklahoma' });
    await assertRefused(store, CIGAR, BLOCKED, buyer.at('US-OK'));
    await buyer
      .at('US-TX')
      .buy({ CIGAR: 1 }, shipTo({ city: 'Tulsa', state: 'Oklahoma', postalCode: '74103' }));
  });

  it('blocks a licensed buyer in a channel where it is off', async () => {
    await save();
    await assertRefused(store, CIGAR, BLOCKED, buyer.in('plain'));
    await buyer.in('plain').buy({ CUTTER: 1 });
  });

  it('shows licences only to holders of its permission', async () => {
    await save({ state: 'tx', expiresOn: '2031-01-31' });
    const holder = await newKey(store.owner, ['customers.view', 'tobacco_license.manage']);
    assert.deepEqual((await holder.ask(LICENSES)).tobaccoLicenses, [
      { number: 'T-1', state: 'US-TX', expiresOn: '2031-01-31' },
    ]);
    assert.equal(await (await newKey(store.owner, ['customers.view'])).errorCode(LICENSES), 'FORBIDDEN');
  });

  it('gives the rest of an account where it is off, and says why the licences are missing', async () => {
    const { data, errors } = await store.owner.in('plain').send(LICENSES);
    assert.deepEqual(data.account, { code: 'shop', tobaccoLicenses: null });
    assert.equal(errors[0].message, 'The extension tobacco_license is off in the channel plain.');
  });

  it('refuses a licence that makes no sense', async () => {
    assert.deepEqual(await trySave({ account: 'nobody' }), ['NOT_FOUND account']);
    assert.deepEqual(await trySave({ expiresOn: '0000-01-01' }), ['INVALID_INPUT expiresOn']);
    assert.deepEqual(await trySave({ number: ' ', state: 'Atlantis', expiresOn: '2031-02-30' }), [
      'INVALID_INPUT number',
      'INVALID_INPUT state',
      'INVALID_INPUT expiresOn',
    ]);
  });
});
