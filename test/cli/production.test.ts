import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { createServer } from 'node:net';
import path from 'node:path';
import getPort from 'get-port';
import { applyFile } from '../../apps/cli/commands/apply.js';
import { checkHealth } from '../deployment/compose.js';
import { setExtension } from '../extensions/helpers.js';
import { useCleanup } from '../support/cleanup.js';
import { Client } from '../support/client.js';
import { newEnvironment } from '../support/servers.js';
import { signal, useCli } from './helpers.js';

// One deployment is set up by these tests, in their order.
describe('the production commands', () => {
  const cli = useCli();
  const cleanup = useCleanup();
  let env;
  before(async () => {
    env = { ...(await newEnvironment()), PAWL_MODE: 'production', PAWL_LOG_LEVEL: 'info' };
  });

  it('list the extensions with no service and no setting', async () => {
    const manifests = JSON.parse(await cli.succeeds(['extensions', '--json']));
    const { category, strategies } = manifests.find(({ name }) => name === 'test_gateway');
    assert.deepEqual([category, strategies.map(({ name }) => name)], ['payment', ['test']]);
  });

  it('want pawl migrate first', async () => {
    await cli.failsInOneLine(['api'], env, /Run "pawl migrate" first/);
    assert.match(await cli.succeeds(['migrate'], env), /^Ran 0001-schema/);
    assert.equal(await cli.succeeds(['migrate'], env), 'The database is up to date.\n');
  });

  it('say in one line which service does not answer, and which port is busy', async () => {
    const dead = `127.0.0.1:${await cleanup.listen(createServer((socket) => socket.destroy()))}`;
    await Promise.all([
      cli.failsInOneLine(['migrate'], { DATABASE_URL: `postgres://pawl@${dead}/pawl` }, /Check DATABASE_URL/),
      cli.failsInOneLine(['worker'], { ...env, TEMPORAL_ADDRESS: dead }, /check TEMPORAL_ADDRESS/),
      cli.failsInOneLine(['api', '--port', dead.split(':')[1]], env, /is in use.* another with --port\.$/m),
      cli.failsInOneLine(['admin'], { PAWL_URL: 'nowhere' }, /Set PAWL_URL/),
    ]);
  });

  it('serve a store whose first owner pawl owner makes, and exit with 0 at SIGTERM', async () => {
    const port = await getPort();
    const [api, worker] = [cli.start(['api'], env), cli.start(['worker', '--port', `${port}`], env)];
    const [, url] = await api.prints(/"url":"([^"]+)"/);
    await worker.prints(/The worker is ready/);

    const printed = await cli.succeeds(['owner', 'first@store.example'], env);
    const [, password, token] = printed.match(/PASSWORD=(.+)\nPAWL_TOKEN=(.+)/);
    const owner = await new Client(url).signIn('first@store.example', password);
    assert.deepEqual(await owner.as(token).ask('{ myPermissions }'), ['*']);
    const extensions = await owner.ask('{ extensions { enabled } }');
    assert.ok(
      extensions.every(({ enabled }) => !enabled),
      'The test gateway is on in production',
    );
    assert.deepEqual(await setExtension(owner, 'test_gateway', true), ['INVALID_STATE name']);
    const [PAWL_SECRET, demo] = [randomBytes(32).toString('hex'), path.resolve('apps/cli/demo/store.yaml')];
    await Promise.all([
      checkHealth('api', url),
      checkHealth('worker', `http://127.0.0.1:${port}`),
      cli.failsInOneLine(['api'], { ...env, PAWL_SECRET }, /PAWL_SECRET is not this store's secret/),
    ]);
    await assert.rejects(
      applyFile(demo, () => ({ url, token })),
      /demo store.*\nNothing was changed/,
    );

    for (const { pid } of [api, worker]) signal(pid, 'SIGTERM');
    for (const run of [api, worker]) {
      const { code, stdout, stderr } = await run.ended;
      assert.deepEqual([code, stderr], [0, '']);
      for (const line of stdout.trim().split('\n')) assert.ok(JSON.parse(line).msg);
    }
  });

  it('run the API and a worker in one process, and the web apps with only its address', async () => {
    const both = cli.start(['serve'], env);
    const [, url] = await both.prints(/"url":"([^"]+)"/);
    const signUp =
      'mutation { signUp(email: "one@example.com", password: "a long password") { problems { code } } }';
    assert.deepEqual((await new Client(url).ask(signUp)).problems, []);

    const [admin, storefront] = await Promise.all(
      ['admin', 'storefront'].map(async (name) => {
        const run = cli.start([name, '--port', '0'], { PAWL_URL: url, PAWL_DRAIN_MS: '0' });
        [, run.origin] = await run.prints(/ready at (\S+)/);
        await checkHealth(name, run.origin);
        return run;
      }),
    );
    const { origin } = admin;
    const answer = await fetch(`${origin}/sign-in`, {
      method: 'POST',
      headers: { origin, accept: 'text/html' },
      body: new URLSearchParams({ email: 'one@example.com', password: 'a long password' }),
    });
    assert.match(await answer.text(), /Only staff can sign in here/);

    for (const run of [admin, storefront, both]) {
      signal(run.pid, 'SIGTERM');
      const { code, stderr } = await run.ended;
      assert.deepEqual([code, stderr], [0, '']);
    }
  });
});
