import assert from 'node:assert/strict';
import getPort from 'get-port';
import { startWebApp, WEB_APPS } from '../../apps/cli/web-apps.js';
import { useStore } from '../support/store.js';
import { launchChromium } from './chromium.js';
import { newPage, seriousFindings, visit } from './pages.js';

export { submitSignIn, visit } from './pages.js';

export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

export const assertAccessible = async (page) => assert.deepEqual(await seriousFindings(page), []);

/** Waits for a field to be refused, and gives the message beside it. */
export async function refusalOf(scope, label) {
  const field = scope.getByLabel(label, { exact: true }).and(scope.locator('[aria-invalid="true"]'));
  const note = `[id="${await field.getAttribute('aria-describedby')}"]`;
  return scope.locator(`${note} .field-error, ${note}.field-error`).innerText();
}

async function reset(page) {
  await page.goto('about:blank');
  await page.unrouteAll();
  await page.context().clearCookies();
}

/**
 * A store, a built web app and a browser for the enclosing `describe`. It takes the options of `useStore`.
 * A test fails if a page logs an error or, with `staysOnLoopback`, asks for anything from elsewhere.
 * With `reusesPage`, each test's first page is the same tab, whose warm caches make a load cost a third.
 */
export function useWebApp(name, { cookie, staysOnLoopback = false, reusesPage = false }, options) {
  const errors = [];
  const pages = [];
  const servers = [];
  let port, browser, reused;

  const store = useStore(async () => {
    const given = typeof options === 'function' ? await options() : options;
    port = await getPort({ host: '127.0.0.1' });
    return { ...given, env: { [WEB_APPS[name].urlSetting]: `http://127.0.0.1:${port}`, ...given.env } };
  });

  const app = {
    store,
    url: '',

    /** Serves the app once more, such as for another `channel`, and gives its URL. */
    async serve(changes) {
      servers.push(
        await startWebApp(name, { apiUrl: store.api.url, host: '127.0.0.1', port: 0, ...changes }),
      );
      return servers.at(-1).url;
    },

    /** A signed-out page, for this test alone. It takes the options of a Playwright context. */
    async guest(context = undefined) {
      if (reused && !context && !pages.includes(reused)) {
        pages.push(reused);
        return reused;
      }
      const page = await newPage(browser, app.url, errors, context);
      pages.push(page);
      if (reusesPage && !context) reused ??= page;
      if (staysOnLoopback)
        page.context().on('request', (request) => {
          if (/^https?:\/\/(?!127\.0\.0\.1[:/])/.test(request.url()))
            errors.push(`Left loopback: ${request.url()}`);
        });
      return page;
    },

    /** A page that shows `path`, signed in as the user if one is given. */
    async open(path, user = undefined) {
      const page = await app.guest();
      if (user) {
        const { token } = await store.guest.signIn(user.email, user.password);
        await page.context().addCookies([{ name: cookie, value: token, url: app.url, httpOnly: true }]);
      }
      await visit(page, path);
      return page;
    },
  };

  before(async () => {
    app.url = await app.serve({ port });
    browser = await launchChromium();
  });
  afterEach(async () => {
    const logged = errors.splice(0);
    await Promise.all(
      pages.splice(0).map((page) => (page === reused ? reset(page) : page.context().close())),
    );
    errors.length = 0;
    assert.deepEqual(logged, []);
  });
  after(async () => {
    await browser?.close();
    await Promise.all(servers.map((server) => server.stop()));
  });
  return app;
}
