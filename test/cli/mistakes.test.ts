import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { useCleanup } from '../support/cleanup.js';
import { useCli } from './helpers.js';

describe('a mistake on the command line', () => {
  const cli = useCli();
  const cleanup = useCleanup();
  const write = (name, text) => writeFileSync(path.join(cli.folder, name), text);

  async function devFails(args, env, pattern) {
    const data = cleanup.folder();
    await cli.failsInOneLine(['dev', '--data', data, ...args], env, pattern);
    assert.ok(!existsSync(path.join(data, 'postgres')), 'PostgreSQL was started first');
  }

  it('stops pawl dev at a busy port, before any server starts', async () => {
    const port = await cleanup.listen();
    await devFails(['--port', `${port}`], {}, new RegExp(`Port ${port} is in use`));
  });

  it('stops it at a missing binary', () =>
    devFails([], { PAWL_TEMPORAL_BIN: path.join(cli.folder, 'gone') }, /PAWL_TEMPORAL_BIN/));

  it('stops it at a bad setting', () =>
    devFails([], { PAWL_LOG_LEVEL: 'loud' }, /PAWL_LOG_LEVEL is not valid/));

  it('stops it at a port that is no number', () => devFails(['--port', 'http'], {}, /Give a port number/));

  it('names the setting that is missing', () =>
    cli.failsInOneLine(['migrate'], {}, /DATABASE_URL is not set/));

  it('says why pawl apply cannot read a file or find a store', async () => {
    write('broken.yaml', 'products: [\n  - a: b\n c');
    write('good.yaml', 'warehouses: [{ code: east }]');
    const port = await cleanup.listen(createServer((_request, response) => response.end('null')));
    const elsewhere = { PAWL_URL: `http://127.0.0.1:${port}`, PAWL_TOKEN: 'token' };
    await Promise.all([
      cli.failsInOneLine(['apply', 'gone.yaml'], {}, /no such file/),
      cli.failsInOneLine(['apply', '.'], {}, /it is a folder/),
      cli.failsInOneLine(['apply', 'broken.yaml'], {}, /Cannot read broken\.yaml: .*line \d/),
      cli.failsInOneLine(['apply', 'good.yaml'], {}, /Set PAWL_URL and PAWL_TOKEN/),
      cli.failsInOneLine(['apply', 'good.yaml'], elsewhere, /not as Pawl does/),
    ]);
  });
});
