// `npm run look -- PATH...`: screenshots of the admin panel of a running `pawl dev`, with what axe and the console say.
// `PATH@Name@Name` clicks the buttons or links with those names first.
import { parseArgs } from 'node:util';
import { DEMO_OWNER } from '../../apps/cli/dev/banner.js';
import { readEnvFile } from '../../apps/cli/env-file.js';
import { launchChromium } from '../admin/chromium.js';
import { DESKTOP, newPage, seriousFindings, submitSignIn, TABLET, visit } from '../admin/pages.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    url: { type: 'string', default: readEnvFile('.pawl/env').PAWL_ADMIN_URL ?? '' },
    out: { type: 'string', default: '.pawl/screenshots' },
    email: { type: 'string', default: DEMO_OWNER.email },
    password: { type: 'string', default: DEMO_OWNER.password },
  },
});
if (!values.url) throw new Error('Start "pawl dev" in this folder, or give --url.');

async function look(page, target) {
  const [path, ...clicks] = target.split(/@(?=[A-Z])/);
  await page.setViewportSize(DESKTOP);
  await visit(page, path);
  for (const name of clicks) {
    await page.getByRole('button', { name }).or(page.getByRole('link', { name })).last().click();
    await page.waitForTimeout(400);
  }
  const findings = await seriousFindings(page);
  const file = `${values.out}/${target.replace(/\W+/g, '-').replace(/^-|-$/g, '') || 'dashboard'}`;
  for (const [name, size] of Object.entries({ desktop: DESKTOP, tablet: TABLET })) {
    await page.setViewportSize(size);
    await page.screenshot({
      path: `${file}.${name}.png`,
      fullPage: (await page.locator('dialog').count()) === 0,
    });
    if (await page.evaluate('document.documentElement.scrollWidth > innerWidth'))
      findings.push(`The page is wider than a ${name}.`);
  }
  console.log(`${file}.{desktop,tablet}.png: ${await page.locator('h1').innerText()}`);
  return findings;
}

const browser = await launchChromium();
try {
  const errors = [];
  const page = await newPage(browser, values.url, errors);
  await page.goto('/sign-in');
  await submitSignIn(page, values);
  await page.getByRole('navigation', { name: 'Main' }).waitFor({ timeout: 120_000 });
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
