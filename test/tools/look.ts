// `npm run look -- PATH...`: screenshots of the admin panel of a running `pawl dev`, with what axe and the console say.
// With `--storefront` they are of the shop, as a guest unless there is an `--email`.
// `PATH@Name@Name` clicks the buttons or links with those names first.
import { parseArgs } from 'node:util';
import { DEMO_OWNER } from '../../shared/auth/demo.js';
import { readEnvFile } from '../../apps/cli/env-file.js';
import { launchChromium } from '../browser/chromium.js';
import { DESKTOP, newPage, PHONE, seriousFindings, submitSignIn, TABLET, visit } from '../browser/pages.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    storefront: { type: 'boolean' },
    url: { type: 'string' },
    out: { type: 'string', default: '.pawl/screenshots' },
    email: { type: 'string' },
    password: { type: 'string' },
  },
});
const app = values.storefront
  ? { urlSetting: 'PAWL_STOREFRONT_URL', home: 'home', sizes: { desktop: DESKTOP, phone: PHONE } }
  : {
      urlSetting: 'PAWL_ADMIN_URL',
      home: 'dashboard',
      sizes: { desktop: DESKTOP, tablet: TABLET },
      user: DEMO_OWNER,
    };
const user = values.email ? values : app.user;
const url = values.url ?? readEnvFile('.pawl/env')[app.urlSetting];
if (!url) throw new Error('Start "pawl dev" in this folder, or give --url.');

async function look(page, target) {
  const [path, ...clicks] = target.split(/@(?=[A-Z])/);
  await page.setViewportSize(DESKTOP);
  await visit(page, path);
  for (const name of clicks) {
    await page.getByRole('button', { name }).or(page.getByRole('link', { name })).last().click();
    await page.waitForTimeout(400);
  }
  const findings = await seriousFindings(page);
  const file = `${values.out}/${target.replace(/\W+/g, '-').replace(/^-|-$/g, '') || app.home}`;
  for (const [name, size] of Object.entries(app.sizes)) {
    await page.setViewportSize(size);
    await page.screenshot({
      path: `${file}.${name}.png`,
      fullPage: (await page.locator('dialog').count()) === 0,
    });
    if (await page.evaluate('document.documentElement.scrollWidth > innerWidth'))
      findings.push(`The page is wider than a ${name}.`);
  }
  console.log(`${file}.{${Object.keys(app.sizes)}}.png: ${await page.locator('h1').innerText()}`);
  return findings;
}

const browser = await launchChromium();
try {
  const errors = [];
  const page = await newPage(browser, url, errors);
  if (user) {
    await visit(page, '/sign-in');
    await submitSignIn(page, user);
    await page.waitForURL(({ pathname }) => pathname !== '/sign-in', { timeout: 120_000 });
  }
  for (const target of positionals) {
    const findings = await look(page, target).catch((error) => [`${target}: ${error.message}`]);
    for (const line of [...findings, ...errors.splice(0)]) {
      console.log(`  ${line}`);
      process.exitCode = 1;
    }
  }
} finally {
  await browser.close();
}
