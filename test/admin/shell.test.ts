import assert from 'node:assert/strict';
import { useMailServer } from '../notifications/helpers.js';
import { Keycloak } from '../simulators/keycloak.js';
import { OWNER } from '../support/store.js';
import { until } from '../support/until.js';
import {
  assertAccessible,
  download,
  navigate,
  PNG,
  press,
  refusalOf,
  submitSignIn,
  toast,
  useAdmin,
  visit,
} from './kit.js';

const CUSTOMER = { email: 'buyer@example.com', password: 'only a customer' };

describe('the admin panel', () => {
  const mail = useMailServer();
  const people = Array.from({ length: 21 }, (_, index) => ({ email: `person${10 + index}@example.com` }));
  const admin = useAdmin(() => ({ env: mail.env, file: { customers: [CUSTOMER, ...people] } }));

  it('signs in only staff, returns to the page, and refuses other sites', async () => {
    const page = await admin.guest();
    await visit(page, '/settings/audit-log?actorKind=staff');
    await submitSignIn(page, CUSTOMER);
    await page.getByText('Only staff can sign in here.').waitFor();
    await assertAccessible(page);
    await submitSignIn(page, OWNER);
    await page.getByRole('heading', { name: 'Audit log' }).waitFor();
    assert.deepEqual([...new Set(await page.locator('td:nth-child(3)').allInnerTexts())], ['Staff']);
    assert.equal(await page.evaluate('document.cookie'), '');

    const ask = (origin) =>
      page.request.post('/api/graphql', { headers: { origin }, data: { query: '{ me { email } }' } });
    assert.deepEqual(await (await ask(admin.url)).json(), { data: { me: { email: OWNER.email } } });
    assert.equal((await ask('https://elsewhere.example')).status(), 403);

    await press(page, 'My account');
    await press(page, 'Sign out');
    await page.waitForURL('/sign-in');
    assert.equal((await ask(admin.url)).status(), 401);
    await visit(page, '/sign-in?next=//elsewhere.example');
    await submitSignIn(page, OWNER);
    await page.waitForURL('/');
  });

  it('shows staff only what they may use', async () => {
    const page = await admin.open('/settings/audit-log', await admin.staff('viewer', ['settings.view']));
    assert.equal(await page.locator('h1').innerText(), 'You do not have access');
    await page.keyboard.press('Control+k');
    await page.keyboard.type('warehuses');
    await page.keyboard.press('Enter');
    await page.getByRole('table', { name: 'Warehouses' }).waitFor();
    assert.equal(await page.getByRole('link', { name: 'Audit log' }).count(), 0);
    assert.equal(await page.getByRole('button', { name: /New warehouse|Export CSV/ }).count(), 0);
  });

  it('saves a form, and filters, exports and remembers a table', async () => {
    const page = await admin.open('/settings/warehouses');
    await press(page, 'New warehouse');
    await page.getByLabel('Name').fill('=Overflow');
    await page.getByLabel('Code').fill('no good');
    await page.keyboard.press('Enter');
    assert.match(await refusalOf(page, 'Code'), /^Must /);
    await assertAccessible(page);
    await page.getByLabel('Code').fill('spare');
    await page.keyboard.press('Enter');
    await toast(page, 'Warehouse saved');

    await page.getByLabel('Quick filter').fill('overflw');
    await press(page, 'Columns');
    await page.getByLabel('Role').uncheck();
    const { text } = await download(page.getByRole('button', { name: 'Export CSV' }));
    assert.equal(text, "\ufeffName,Code,Priority\r\n'=Overflow,spare,100\r\n");
    await until('the columns are saved', async () => {
      const { columnPreferences } = await admin.store.owner.ask('{ myPreferences { columnPreferences } }');
      return columnPreferences.warehouses?.role === false;
    });

    await navigate(page, '/settings/audit-log?search=saveWare&sortBy=action');
    assert.deepEqual(await page.locator('td:first-child').allInnerTexts(), ['saveWarehouse']);
  });

  it("finds a record, and sorts, pages and exports a server's list", async () => {
    const page = await admin.open('/customers/people?search=person');
    await press(page, 'Email');
    await page.locator('th[aria-sort="ascending"] button').click();
    await page.locator('th[aria-sort="descending"]').waitFor();
    await press(page, 'Next page');
    await page.getByText('Showing 21–21 of 21').waitFor();
    assert.deepEqual(await page.locator('td:first-child').allInnerTexts(), [people[0].email]);

    const { text } = await download(page.getByRole('button', { name: 'Export CSV' }));
    const lines = text.trim().split('\r\n');
    assert.deepEqual(
      lines.slice(1).map((line) => line.split(',')[0]),
      people.map(({ email }) => email).reverse(),
    );

    await page.keyboard.press('Control+k');
    await page.keyboard.type('buyer@ex');
    await page.getByRole('option', { name: CUSTOMER.email }).click();
    await page.getByRole('heading', { name: CUSTOMER.email }).waitFor();
  });

  it('opens the help on a question mark, unless that is typed in a text', async () => {
    const page = await admin.open('/cms/new');
    const body = page.getByRole('textbox', { name: 'Body', exact: true });
    await body.pressSequentially('Why?');
    assert.equal(await body.innerText(), 'Why?');
    await page.getByRole('button', { name: 'Preview' }).press('?');
    await page.getByRole('dialog', { name: 'Help: Page' }).waitFor();
  });

  it('resets a forgotten password by mail, and then opens the chosen landing page', async () => {
    const user = await admin.staff('ben', []);
    const page = await admin.open('/settings/profile', user);
    await page.getByLabel('Landing page').selectOption('/settings/security');
    await press(page, 'Save');
    await toast(page, 'Profile saved');

    await page.goto('/forgot-password');
    await page.getByLabel('Email').fill(user.email);
    await page.keyboard.press('Enter');
    await page.getByText('the link is on its way').waitFor();
    await page.goto((await mail.arrives(user.email, /Reset your password/)).text.match(/http\S+/)[0]);
    await page.getByLabel('New password').fill('short');
    await page.keyboard.press('Enter');
    assert.match(await refusalOf(page, 'New password'), /at least 8/);
    await page.getByLabel('New password').fill('a remembered password');
    await page.keyboard.press('Enter');
    await page.getByText('Your password is changed').waitFor();
    await submitSignIn(page, { ...user, password: 'a remembered password' });
    await page.waitForURL('/settings/security');
  });

  it('signs on through a provider, and returns to the page', async () => {
    const keycloak = await new Keycloak(`${admin.url}/sign-on/callback`).start();
    try {
      keycloak.users.set('pat', { email: 'pat@store.example', email_verified: true, roles: ['auditors'] });
      const config = { ...keycloak.config, label: 'Company login', role_mapping: { auditors: 'auditor' } };
      await admin.store.owner.apply({ roles: [{ code: 'auditor', permissions: ['audit.view'] }] });
      await admin.store.owner.apply({ channels: [{ code: 'default', extensions: { keycloak: config } }] });

      const page = await admin.guest();
      await visit(page, '/settings/audit-log');
      await press(page, 'Continue with Company login');
      await page.getByLabel('Username').fill('pat');
      await page.keyboard.press('Enter');
      await page.getByRole('table', { name: 'Audit entries' }).waitFor();

      await visit(page, '/sign-on/callback?code=again');
      await page.getByText('This sign-on has expired').waitFor();
    } finally {
      await keycloak.stop();
    }
  });

  it('lets staff change their picture, language and password', async () => {
    const user = await admin.staff('ana', []);
    const page = await admin.open('/settings/profile', user);
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'me.png', mimeType: 'image/png', buffer: PNG });
    await toast(page, 'Picture changed');
    assert.deepEqual(await (await page.request.get('/api/avatars/me')).body(), PNG);
    await press(page, 'Remove');
    await toast(page, 'Picture removed');
    assert.equal((await page.request.get('/api/avatars/me')).status(), 404);
    await page.getByLabel('Help language').selectOption('es');
    await press(page, 'Save');
    await page.getByText('Profile saved').waitFor();
    await page.keyboard.press('?');
    await toast(page.getByRole('dialog', { name: 'Ayuda: Mi perfil' }), 'Profile saved');
    await page.keyboard.press('Escape');

    const elsewhere = await admin.store.guest.signIn(user.email, user.password);
    await page.getByRole('link', { name: 'My Security' }).click();
    await page.getByLabel('Current password').fill('a wrong guess');
    await page.getByLabel('New password').fill('a new password');
    await page.getByLabel('Repeat it').fill('a new password');
    await page.keyboard.press('Enter');
    assert.equal(await refusalOf(page, 'Current password'), 'This is not your current password.');
    await page.getByLabel('Current password').fill(user.password);
    await page.keyboard.press('Enter');
    await toast(page, 'Password changed');
    assert.equal(await elsewhere.errorCode('{ me { id } }'), 'UNAUTHENTICATED');

    const again = await admin.store.guest.signIn(user.email, 'a new password');
    await press(page, 'New key');
    await page.getByLabel('Name').fill('script');
    await page.keyboard.press('Enter');
    const key = again.as(await page.getByRole('dialog').locator('code').innerText());
    await press(page, 'Done');
    assert.equal((await key.ask('{ me { email } }')).email, user.email);
    await press(page, 'Actions for script');
    await press(page, 'Revoke');
    await press(page, 'Revoke key');
    await toast(page, 'Key revoked');
    await page.getByRole('row', { name: 'Elsewhere' }).getByRole('button').click();
    await press(page, 'End session');
    await toast(page, 'Session ended');
    for (const ended of [key, again]) assert.equal(await ended.errorCode('{ me { id } }'), 'UNAUTHENTICATED');
  });
});
