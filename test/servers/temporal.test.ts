import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import getPort from 'get-port';
import { startTemporal } from '../../apps/cli/servers/temporal.js';
import { useCleanup } from '../support/cleanup.js';
import { refuses } from '../support/setup-errors.js';

describe('the Temporal dev server', () => {
  const { defer, folder, listen, setEnv } = useCleanup();
  let options;

  beforeEach(async () => {
    const dir = folder();
    options = { dir, port: await getPort(), logFile: join(dir, 'temporal.log') };
  });

  async function start(changes = {}) {
    const server = await startTemporal({ ...options, ...changes });
    defer(server.stop);
    return server;
  }

  it('serves its UI with the codec endpoint, also straight after a kill', async () => {
    const ui = { uiPort: await getPort(), codecEndpoint: `http://127.0.0.1:${await listen()}/codec` };
    const first = await start(ui);
    process.kill(first.pid, 'SIGKILL');
    await start(ui);
    await first.exited;
    const settings = await (await fetch(`http://127.0.0.1:${ui.uiPort}/api/v1/settings`)).json();
    assert.equal(settings.Codec.Endpoint, ui.codecEndpoint);
  });

  it('discards a database whose first start never finished, and no other', async () => {
    const database = join(options.dir, 'temporal.db');
    writeFileSync(database, 'damaged');
    await refuses(start(), /did not start: .*temporal\.log/);
    assert.equal(readFileSync(database, 'utf8'), 'damaged');

    writeFileSync(`${database}.unfinished`, '');
    await start();
    assert.ok(!existsSync(`${database}.unfinished`));
  });

  it('says in one line what keeps it from starting', async () => {
    await refuses(start({ uiPort: await listen() }), /in use: .*Temporal UI/);
    const broken = join(options.dir, 'broken');
    writeFileSync(broken, '#!/no/such/shell\n', { mode: 0o755 });
    setEnv({ PAWL_TEMPORAL_BIN: broken });
    await refuses(start(), /Cannot run .*broken/);
  });
});
