import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import AxeBuilder from '@axe-core/playwright';

const besideBuilder = createRequire(createRequire(import.meta.url).resolve('@axe-core/playwright'));
const AXE = readFileSync(besideBuilder.resolve('axe-core/axe.min.js'), 'utf8');

export const DESKTOP = { width: 1440, height: 900 };
export const TABLET = { width: 820, height: 1100 };
export const PHONE = { width: 375, height: 740 };

/** A page in a browser profile of its own. What goes wrong in it is added to `errors`. */
export async function newPage(browser, baseURL, errors, options = {}) {
  const context = await browser.newContext({
    baseURL,
    viewport: DESKTOP,
    locale: 'en-US',
    timezoneId: 'UTC',
    reducedMotion: 'reduce',
    ...options,
  });
  context.setDefaultTimeout(30_000);
  const page = await context.newPage();
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  page.on('console', (message) => {
    // A refusal is an answer, which the page shows. A picture from elsewhere cannot load here.
    const isExpected = /status of 40[013]|status of 41[35]|ERR_NAME_NOT_RESOLVED/.test(message.text());
    if (message.type() === 'error' && !isExpected) errors.push(`${message.text()} ${message.location().url}`);
  });
  return page;
}

export async function submitSignIn(page, { email, password }) {
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(password);
  await page.getByRole('button', { name: 'Sign in', exact: true }).click();
}

/** Opens a path, and waits for its heading. A page that the server drew is then also given time to wake up. */
export async function visit(page, path) {
  await page.goto(path);
  await page.locator('h1').waitFor();
  await page.locator('body:not([data-server-rendered]), body.enhanced').waitFor();
}

/** What axe finds serious or critical, one line for each element. */
export async function seriousFindings(page) {
  // By itself, the builder sends all of axe twice for each run.
  if (await page.evaluate('!window.axe')) await page.evaluate(AXE);
  const { violations } = await new AxeBuilder({ page, axeSource: page.frames().length > 1 ? AXE : ';' })
    .options({ resultTypes: ['violations'] })
    .setLegacyMode()
    .analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, help, nodes }) => nodes.map(({ html }) => `${id}: ${help}: ${html.slice(0, 160)}`));
}
