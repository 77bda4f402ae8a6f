import assert from 'node:assert/strict';
import getPort from 'get-port';
import { startAdmin } from '../../apps/cli/admin-service.js';
import { OWNER, useStore } from '../support/store.js';
import { launchChromium } from './chromium.js';
import { newPage, seriousFindings } from './pages.js';

export { submitSignIn, visit } from './pages.js';

export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

export const assertAccessible = async (page) => assert.deepEqual(await seriousFindings(page), []);

/** Waits for a toast, and dismisses it, so that the next one with that text is a new one. */
export const toast = (page, text) =>
  page.locator('.toast', { hasText: text }).getByRole('button', { name: 'Dismiss' }).click();

/** Waits for a field to be refused, and gives the message beside it. */
export async function refusalOf(scope, label) {
  const field = scope.getByLabel(label, { exact: true }).and(scope.locator('[aria-invalid="true"]'));
  return scope.locator(`[id="${await field.getAttribute('aria-describedby')}"] .field-error`).innerText();
}

/**
 * A store, the built admin panel and a browser for the enclosing `describe`. It takes the options of `useStore`.
 * A test fails if a page logs an error.
 */
export function useAdmin(options = {}) {
  const errors = [];
  const pages = [];
  let port, server, browser;

  const store = useStore(async () => {
    const given = typeof options === 'function' ? await options() : options;
    port = await getPort({ host: '127.0.0.1' });
    return { ...given, env: { PAWL_ADMIN_URL: `http://127.0.0.1:${port}`, ...given.env } };
  });

  const admin = {
    store,
    url: '',

    /** A signed-out page, which is closed after the test. */
    async guest() {
      pages.push(await newPage(browser, admin.url, errors));
      return pages.at(-1);
    },

    /** A page that is signed in as the user, and shows `path`. */
    async open(path, { email, password } = OWNER) {
      const page = await admin.guest();
      const { token } = await store.guest.signIn(email, password);
      await page
        .context()
        .addCookies([{ name: 'pawl_session', value: token, url: admin.url, httpOnly: true }]);
      await page.goto(path);
      await page.locator('h1').waitFor();
      return page;
    },

    /** A new member of staff who holds just these permissions, for `open`. */
    async staff(name, permissions) {
      const user = { email: `${name}@store.example`, password: `the password of ${name}` };
      await store.owner.apply({ roles: [{ code: name, permissions }], staff: [{ ...user, roles: [name] }] });
      return user;
    },
  };

  before(async () => {
    server = await startAdmin({ apiUrl: store.api.url, host: '127.0.0.1', port });
    admin.url = server.url;
    browser = await launchChromium();
  });
  afterEach(async () => {
    const logged = errors.splice(0);
    await Promise.all(pages.splice(0).map((page) => page.context().close()));
    errors.length = 0;
    assert.deepEqual(logged, []);
  });
  after(async () => {
    await browser?.close();
    await server?.stop();
  });
  return admin;
}
