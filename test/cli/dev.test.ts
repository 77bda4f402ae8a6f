import assert from 'node:assert/strict';
import { exec } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import getPort from 'get-port';
import { readEnvFile } from '../../apps/cli/env-file.js';
import { isRunning } from '../../apps/cli/servers/processes.js';
import { Client } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { until } from '../support/until.js';
import { signal, useCli } from './helpers.js';
import { CLONE, installProject, runIn } from './install.js';

// One store lives through these tests, in their order.
describe('pawl dev, in a project that has installed the package', () => {
  const cli = useCli('node_modules/.bin/pawl');
  const inData = (name) => path.join(cli.folder, '.pawl', name);
  const serverProcesses = () =>
    ['postgres', 'temporal'].map(
      (name) => JSON.parse(readFileSync(inData(`${name}.process.json`), 'utf8')).child,
    );
  let dev, owner;

  async function start(...args) {
    dev = cli.start(['dev', '--port', `${await getPort()}`, ...args], { PAWL_CHECKOUT_WAIT_MS: '40000' });
    await dev.prints(/Ctrl-C stops everything/);
    const env = readEnvFile(path.join(cli.folder, args[1] ?? '.pawl', 'env'));
    owner = new Client(env.PAWL_URL, { token: env.PAWL_TOKEN });
  }

  async function pasteCheckout() {
    const { stdout } = await promisify(exec)(dev.stdout.match(/^curl .*$/m)[0], {
      env: { PATH: process.env.PATH },
    });
    return JSON.parse(stdout).data.checkout.status;
  }

  const orders = async () => (await owner.ask('{ orders { total } }')).total;

  before(async function () {
    this.timeout(20 * 60_000);
    await installProject(cli.folder);
    await start();
  });

  it('prints a checkout that places an order, and a sign-in that works', async () => {
    assert.equal(await pasteCheckout(), 'PLACED');
    const [, email, password] = dev.stdout.match(/Sign in +(\S+) \/ (\S+)/);
    assert.deepEqual(await (await owner.as(undefined).signIn(email, password)).ask('{ myPermissions }'), [
      '*',
    ]);
  });

  it("keeps that order's mail in the folder that it names", async () => {
    const folder = dev.stdout.match(/Mail and SMS +(\S+)/)[1];
    const kept = () => readdirSync(folder).map((name) => readFileSync(path.join(folder, name), 'utf8'));
    const [mail] = await until('a mail is kept', () => existsSync(folder) && kept()[0] && kept());
    assert.match(mail, /^To: guest@example\.com\nSubject: We have your order 1001\n/);
  });

  it('serves a page of each web app, with its styles', async () => {
    const { PAWL_ADMIN_URL, PAWL_STOREFRONT_URL } = readEnvFile(inData('env'));
    for (const [url, words] of [
      [`${PAWL_STOREFRONT_URL}/`, /Stave &amp; Still/],
      [`${PAWL_ADMIN_URL}/sign-in`, /Sign in/],
    ]) {
      const page = await (await fetch(url)).text();
      assert.match(page, words);
      const styles = await fetch(new URL(page.match(/href="([^"]+\.css)"/)[1], url));
      assert.deepEqual([styles.status, styles.headers.get('content-type')], [200, 'text/css']);
    }
  });

  it("loads the project's TypeScript extension, and runs its workflow", async () => {
    await owner.apply({ channels: [{ code: 'us', extensions: { greeter: { mark: '!' } } }] });
    assert.equal(await owner.ask('{ greeting }'), 'Hello, world!');
  });

  it('writes an env file that only its owner can read', () => {
    assert.equal(statSync(inData('env')).mode & 0o777, 0o600);
    const env = readEnvFile(inData('env'));
    for (const name of ['PAWL_URL', 'PAWL_STOREFRONT_URL', 'DATABASE_URL', 'TEMPORAL_ADDRESS'])
      assert.match(env[name], /127\.0\.0\.1:\d+/);
  });

  it('is found by pawl apply, which takes JSON and YAML', async () => {
    writeFileSync(path.join(cli.folder, 'a.json'), JSON.stringify({ products: [product('FROM-JSON', '1')] }));
    writeFileSync(
      path.join(cli.folder, 'b.yaml'),
      'products:\n  - slug: cork\n    variants: [{ sku: FROM-YAML, price: 2.50, stock: 4 }]\n',
    );
    const printed = await Promise.all(['a.json', 'b.yaml'].map((file) => cli.succeeds(['apply', file])));
    assert.deepEqual(printed, ['Applied a.json (products: 1).\n', 'Applied b.yaml (products: 1).\n']);
    assert.deepEqual([await owner.available('FROM-JSON'), await owner.available('FROM-YAML')], [100, 4]);
    await cli.failsInOneLine(['apply', 'a.json'], { PAWL_TOKEN: 'made-up' }, /Check PAWL_TOKEN/);
  });

  it('does not start twice on one folder', async () => {
    await cli.failsInOneLine(['dev'], {}, /already running/);
    assert.ok(existsSync(inData('env')));
  });

  it('has its data after kill -9 of the whole group, and does not apply the demo store again', async () => {
    await owner.apply({ shippingMethods: [{ code: 'ground', name: 'Renamed' }] });
    signal(-dev.pid, 'SIGKILL');
    await dev.ended;
    await start();
    assert.equal(await orders(), 1);
    assert.ok((await owner.ask('{ shippingMethods { name } }')).some(({ name }) => name === 'Renamed'));
  });

  it('ends the servers that kill -9 of itself alone left behind, and sells again', async () => {
    const orphans = serverProcesses();
    signal(dev.pid, 'SIGKILL');
    await dev.ended;
    assert.deepEqual(orphans.map(isRunning), [true, true]);
    await start();
    assert.deepEqual(orphans.map(isRunning), [false, false]);
    assert.equal(await pasteCheckout(), 'PLACED');
    assert.equal(await orders(), 2);
  });

  it('stops everything at Ctrl-C', async () => {
    const servers = serverProcesses();
    signal(-dev.pid, 'SIGINT');
    const { code, stderr } = await dev.ended;
    assert.deepEqual([code, stderr, ...servers.map(isRunning)], [0, '', false, false]);
    assert.ok(!existsSync(inData('env')));
  });

  it('starts a store with no products for --empty, and stops at SIGTERM', async () => {
    await start('--data', 'other', '--empty');
    assert.deepEqual(await owner.ask('{ products { total } }'), { total: 0 });
    assert.deepEqual(await owner.ask('{ warehouses { isDefault } }'), [{ isDefault: true }]);
    signal(dev.pid, 'SIGTERM');
    assert.equal((await dev.ended).code, 0);
    assert.ok(!signal(-dev.pid, 0), 'Some of its process group is left');
  });

  describe('the package', () => {
    it('has only built files, with no source map and no path of the clone', () => {
      const folder = path.join(cli.folder, 'node_modules/pawl');
      const top = readdirSync(folder).filter((name) => name !== 'node_modules');
      assert.deepEqual(top.sort(), ['LICENSE', 'README.md', 'dist', 'package.json', 'schema.graphql']);
      for (const name of readdirSync(path.join(folder, 'dist'), { recursive: true })) {
        const file = path.join(folder, 'dist', name);
        if (statSync(file).isDirectory()) continue;
        assert.doesNotMatch(name, /^\.|\.map$|(?<!\.d)\.ts$/);
        const content = readFileSync(file, 'utf8');
        for (const unwanted of ['//# sourceMappingURL', ...[...`"'\` /`].map((start) => `${start}${CLONE}/`)])
          assert.ok(!content.includes(unwanted), `${name} has ${unwanted}`);
      }
    });

    it('has strict types for its three exports', () =>
      runIn(cli.folder, process.execPath, [path.join(CLONE, 'node_modules/@typescript/native/bin/tsc')]));

    it("runs the manual's example of a test, under Node's own runner", async () => {
      const report = await runIn(cli.folder, process.execPath, [
        '--test',
        '--test-reporter=tap',
        'test/deposit.test.js',
      ]);
      assert.match(report, /^ok 1 - charges a deposit/m);
    });
  });
});
