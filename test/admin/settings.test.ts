import assert from 'node:assert/strict';
import { faultsOf } from '../auth/helpers.js';
import { stateOf } from '../extensions/helpers.js';
import { PRIORITY1_KEY, priority1Simulator } from '../simulators/priority1.js';
import { useSimulator } from '../simulators/server.js';
import { product } from '../support/fixtures.js';
import { useReceiver } from '../support/receiver.js';
import { shippingOffers } from '../support/shopping.js';
import { assertAccessible, field, navigate, press, refusalOf, toast, useAdmin } from './kit.js';

const SPIRITS = {
  name: 'Spirits',
  country: 'US',
  traits: { kind: ['rye', 'gin'] },
  per: 'unit',
  rate: '1.00',
};

async function chooseAction(page, row, action) {
  await press(page, `Actions for ${row}`);
  await press(page, action);
}

describe('the settings pages', () => {
  const priority1 = useSimulator(priority1Simulator());
  const receiver = useReceiver();
  const admin = useAdmin(() => ({
    env: { PAWL_WEBHOOK_ALLOWED_NETWORKS: '127.0.0.1/32' },
    file: {
      channels: [
        {
          code: 'default',
          extensions: { priority1: true, tobacco_license: true, exciseiq: { rates: [SPIRITS] } },
          default: true,
        },
        { code: 'ca', name: 'Canada', currency: 'CAD' },
      ],
      accounts: [{ code: 'shop' }],
      products: [product('RYE', '20.00', { traits: { kind: 'rye' }, variant: { weightGrams: 1500 } })],
      taxRates: [
        { name: 'Texas', country: 'US', state: 'TX', percent: '6.25' },
        { name: 'Ohio', country: 'US', state: 'OH', percent: '10' },
        { name: 'GST', country: 'CA', percent: '5' },
      ],
      fees: [{ code: 'handling', amount: '2.00' }],
      shippingProviders: [
        {
          code: 'p1',
          carrierCode: 'priority1',
          config: { api_key: PRIORITY1_KEY, origin_postal_code: '72201', base_url: priority1.url },
        },
      ],
      shippingMethods: [
        { code: 'freight', provider: 'p1' },
        { code: 'ground', config: { amount: '6.00' } },
      ],
      webhooks: [{ code: 'erp', url: receiver.url, events: ['order.placed'] }],
    },
  }));
  const { store } = admin;

  it("saves an extension's settings, and never shows its secret", async () => {
    const manager = await admin.staff('manager', ['settings.view', 'extensions.manage']);
    const page = await admin.open('/settings/extensions/aftership', manager);
    await field(page, 'On in this channel').check();
    await field(page, 'Base URL').fill(receiver.url);
    await field(page, 'API key').fill('a-secret-key');
    await field(page, 'Poll interval minutes').fill('5');
    await press(page, 'Save');
    assert.match(await refusalOf(page, 'Poll interval minutes'), /at least 15/);
    await assertAccessible(page);
    await field(page, 'Poll interval minutes').fill('45');
    await press(page, 'Save');
    await toast(page, 'Extension saved');
    assert.equal(await field(page, 'API key').inputValue(), '');

    await field(page, 'Base URL').fill(`${receiver.url}/elsewhere`);
    await press(page, 'Save');
    assert.match(await refusalOf(page, 'API key'), /Must be given again/);
    const { enabled, config } = await stateOf(store.owner, 'aftership');
    assert.deepEqual(
      [enabled, config],
      [true, { values: { base_url: receiver.url, poll_interval_minutes: 45 }, secretsSet: ['api_key'] }],
    );
  });

  it("runs an extension's page for those who hold its permission", async () => {
    const page = await admin.open('/extensions/tobacco_license/licences');
    await press(page, 'Add licence');
    await field(page, 'Account code').fill('shop');
    await field(page, 'Licence number').fill('T-1');
    await field(page, 'State').fill('US-XX');
    await field(page, 'Last valid day').fill('2099-01-31');
    await page.keyboard.press('Enter');
    assert.match(await refusalOf(page, 'State'), /US-XX/);
    await field(page, 'State').fill('US-TX');
    await page.keyboard.press('Enter');
    await toast(page, 'Licence saved');
    assert.match(await page.locator('tbody').innerText(), /shop\s+T-1\s+US-TX\s+Jan 31, 2099\s+Active/);

    await chooseAction(page, 'shop', 'Remove licence');
    await press(page.getByRole('dialog'), 'Remove licence');
    await toast(page, 'Licence removed');
    assert.deepEqual(await store.sql('select number from tobacco_license'), []);

    const { email, password } = await admin.staff('clerk', ['settings.view', 'orders.view']);
    const clerk = await store.guest.signIn(email, password);
    assert.deepEqual(await clerk.ask('{ adminViews { extension actions { label } } }'), [
      { extension: 'aftership', actions: [] },
    ]);
  });

  it("tests Priority1's connection, and offers only the carriers that were picked", async () => {
    const page = await admin.open('/settings/shipping-providers/p1');
    assert.equal(await field(page, 'Default freight class').inputValue(), '70');
    await press(page, 'Test Connection');
    await toast(page, 'Connected. Rates for the sample: 3');
    await press(page, 'Choose carriers');
    assert.equal(await page.getByLabel('Sunshine Freight').isChecked(), true);
    await press(page, 'None');
    await page.getByLabel('Saia').check();
    await page.getByLabel('Sunshine Freight').check();
    await assertAccessible(page);
    await press(page.getByRole('dialog'), 'Save');
    await toast(page, 'Choice saved');
    assert.equal(await field(page, 'Allowed carriers').inputValue(), 'SAIA, SUNF');
    assert.deepEqual(await shippingOffers(store.guest, { RYE: 1 }), [
      'ground 6.00',
      'freight:SAIA.STANDARD 312.50',
    ]);
  });

  it('edits one row of the excise table, and keeps what someone else has added', async () => {
    const page = await admin.open('/settings/excise');
    const rates = [SPIRITS, { ...SPIRITS, name: 'Cider', traits: { kind: 'cider' } }];
    await press(page, 'Spirits');
    await store.owner.apply({ channels: [{ code: 'default', extensions: { exciseiq: { rates } } }] });
    await field(page, 'Rate').fill('2,40');
    await press(page, 'Save');
    await page.getByText('Someone else has changed this table').waitFor();
    await press(page, 'Save');
    assert.match(await refusalOf(page, 'Rate'), /written like 19\.90/);
    await field(page, 'Rate').fill('2.40');
    await press(page, 'Save');
    await toast(page, 'Row saved');
    assert.deepEqual((await stateOf(store.owner, 'exciseiq')).config.values.rates, [
      { ...SPIRITS, rate: '2.40' },
      rates[1],
    ]);
  });

  it('saves a fee that is on all goods', async () => {
    const page = await admin.open('/settings/fees');
    await press(page, 'handling');
    await field(page, 'Amount in USD').fill('3.00');
    await press(page, 'Save');
    await toast(page, 'Fee saved');
    assert.deepEqual(await store.owner.ask('{ fees { rule } }'), [
      { rule: { code: 'handling', name: 'handling', type: 'flat', amount: { USD: '3.00', CAD: '2.00' } } },
    ]);
  });

  it('deletes a tax rate, but only once that is confirmed', async () => {
    await store.owner.apply({ taxRates: [{ name: 'IVA', country: 'ES', percent: '21' }] });
    const stored = () => store.owner.ask('{ taxRate(code: "IVA") { name } }');
    const page = await admin.open('/settings/tax-rates');
    await chooseAction(page, 'IVA', 'Delete');
    await press(page, 'Cancel');
    assert.deepEqual(await stored(), { name: 'IVA' });
    await chooseAction(page, 'IVA', 'Delete');
    await press(page, 'Delete tax rate');
    await toast(page, 'Tax rate deleted');
    assert.equal(await stored(), null);
  });

  it('gives a plain shipping price its own amount in another currency', async () => {
    const page = await admin.open('/settings/shipping-methods');
    await press(page, 'ground');
    await field(page, 'Amount in CAD').fill('8.00');
    await press(page, 'Save');
    await toast(page, 'Shipping method saved');
    await page.getByRole('cell', { name: '$6.00' }).waitFor();
    const [, ground] = await store.owner.ask('{ shippingMethods { config { values } } }');
    assert.deepEqual(ground.config.values, { amount: { USD: '6.00', CAD: '8.00' } });
  });

  it('shows a form, also by keyboard, to those who may not change it', async () => {
    const page = await admin.open(
      '/settings/payment-methods',
      await admin.staff('reader', ['settings.view']),
    );
    await press(page, 'Test card');
    assert.equal(await field(page, 'Name').isDisabled(), true);
    assert.equal(await page.getByRole('button', { name: /Save|Test Connection/ }).count(), 0);
    await assertAccessible(page);
  });

  it('imports tax rates, and reports a bad row', async () => {
    const page = await admin.open('/settings/tax-rates/import');
    const buffer = Buffer.from('Name,Percent,Country\nVAT,20,GB\nTVA,vingt,FR\n');
    await field(page, 'File').setInputFiles({ name: 'rates.csv', mimeType: 'text/csv', buffer });
    await field(page, 'Dry run').uncheck();
    await press(page, 'Import');
    await page.getByText('1 rate saved, 1 row refused').waitFor();
    await page.getByRole('cell', { name: '"vingt" is not a number' }).waitFor();
  });

  it('opens every page with its records', async () => {
    await store.guest.buy({ RYE: 1 }, { shippingMethod: 'ground' });
    const page = await admin.open('/settings');
    for (const [path, cells, isAudited] of [
      ['channels', ['Canada', 'Default']],
      ['payment-methods', ['Test card']],
      ['fees', ['handling']],
      ['shipping-methods', ['freight', 'ground']],
      ['shipping-providers', ['p1']],
      ['tax-rates?country=US&sortBy=percent&sortDir=desc', ['Ohio', 'Texas']],
      [
        'tax-report?from=2020-01-01&to=2099-01-01&period=YEAR',
        Array(2).fill(`${new Date().getUTCFullYear()}`),
        true,
      ],
      ['webhooks', ['erp']],
      ['extensions?category=tax', ['ExciseIQ']],
      ['staff?role=owner&active=true&sortBy=name', ['owner@store.example']],
      ['api-keys', ['tests']],
    ]) {
      await navigate(page, `/settings/${path}`);
      assert.deepEqual(await page.locator('td:first-child').allInnerTexts(), cells, path);
      if (isAudited) await assertAccessible(page);
    }
    for (const path of [
      'roles',
      'notifications',
      'notifications/log?sortBy=status',
      'notifications/preferences',
      'webhooks/deliveries?sortBy=event_type',
    ]) {
      await navigate(page, `/settings/${path}`);
      assert.doesNotMatch(
        await page.locator('main').innerText(),
        /could not be loaded|went wrong|not found/i,
        path,
      );
    }
    await navigate(page, '/quick-links');
    await page.getByText('No QuickLinks yet', { exact: true }).waitFor();
    await navigate(page, '/settings/notifications/templates/order_placed');
    await field(page, 'Subject').fill('<b>{{storeName}}</b>');
    await page.getByRole('heading', { name: '<b>Default</b>' }).waitFor();
  });

  it('deletes fees and methods, and a provider once it has none', async () => {
    const remove = (kind, code) => faultsOf(store.owner, `delete${kind}`, { code });
    assert.deepEqual(await remove('ShippingProvider', 'p1'), ['INVALID_STATE code']);
    for (const [kind, code] of Object.entries({
      ShippingMethod: 'freight',
      ShippingProvider: 'p1',
      Fee: 'handling',
    }))
      assert.deepEqual([await remove(kind, code), await remove(kind, code)], [[], ['NOT_FOUND code']]);
    const { feeTotal } = await store.guest.buy({ RYE: 1 }, { shippingMethod: 'ground' });
    assert.equal(feeTotal.amount, '0.00');
  });
});
