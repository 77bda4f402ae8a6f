import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { cachedBundle } from '../../apps/cli/worker/bundle-cache.js';
import { useCli } from '../cli/helpers.js';
import { useCleanup } from '../support/cleanup.js';
import { Client } from '../support/client.js';
import { product, TEST_CARD } from '../support/fixtures.js';
import { useStore } from '../support/store.js';

const here = (relative) => fileURLToPath(new URL(relative, import.meta.url));

describe('an extension that is installed from a packed npm package', () => {
  const cli = useCli();
  const store = useStore({
    file: {
      products: [product('CORK', '7.50')],
      paymentMethods: [TEST_CARD, { ...TEST_CARD, code: 'rude' }],
    },
  });
  let guest, worker;
  const env = () => ({ ...store.env, PAWL_LOG_LEVEL: 'info' });
  const greeting = () => guest.ask('{ greeting(name: "world") }');

  function startWorker() {
    worker = cli.start(['worker'], env());
    return worker.prints(/The worker is ready/);
  }

  before(async () => {
    const npm = (...args) => promisify(execFile)('npm', [...args, '--offline'], { cwd: cli.folder });
    writeFileSync(path.join(cli.folder, 'package.json'), '{ "private": true }');
    await npm('pack', here('packaged'));
    await npm('install', './pawl-greeter-1.0.0.tgz', '--legacy-peer-deps', '--no-audit', '--no-fund');
    symlinkSync(here('../..'), path.join(cli.folder, 'node_modules/pawl'));

    await store.stopWorkers();
    const [[, url]] = await Promise.all([cli.start(['api'], env()).prints(/"url":"([^"]+)"/), startWorker()]);
    guest = new Client(url);
    await guest
      .as(store.owner.token)
      .apply({ channels: [{ code: 'default', extensions: { greeter: { mark: '!' } } }] });
  });

  it('has its strategy asked', async () => {
    const { problems } = await guest.checkout({
      lines: [{ sku: 'CORK', quantity: 1 }],
      payment: { method: 'rude', token: 'ok' },
    });
    assert.deepEqual(
      problems.map(({ code }) => code),
      ['PAYMENT_UNAVAILABLE'],
    );
    await guest.buy({ CORK: 1 });
  });

  it('answers its GraphQL field from its workflow and activity', async () => {
    assert.equal(await greeting(), 'Hello, world!');
  });

  it('is bundled anew when a file that its workflows import changes', async () => {
    process.kill(worker.pid, 'SIGTERM');
    await worker.ended;
    writeFileSync(
      path.join(cli.folder, 'node_modules/pawl-greeter/words.js'),
      "export const GREETING = 'Howdy';",
    );
    await startWorker();
    assert.equal(await greeting(), 'Howdy, world!');
  });
});

describe('the cache of workflow bundles', () => {
  const cleanup = useCleanup();

  it('builds once for as long as the sources stay the same', async () => {
    const folder = cleanup.folder();
    cleanup.setEnv({ PAWL_CACHE_DIR: folder });
    const source = path.join(folder, 'source.js');
    let builds = 0;
    const get = () => cachedBundle('key', async () => ({ code: `build ${++builds}`, sources: [source] }));
    writeFileSync(source, 'one');
    assert.deepEqual([await get(), await get()], ['build 1', 'build 1']);
    writeFileSync(source, 'two');
    assert.deepEqual([await get(), await get()], ['build 2', 'build 2']);
  });
});
