import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { choosePort, requirePort } from '../../apps/cli/servers/ports.js';
import { useCleanup } from '../support/cleanup.js';
import { refuses } from '../support/setup-errors.js';

describe('ports', () => {
  const { listen } = useCleanup();

  it('takes the usual port where it is free', async () => {
    const server = createServer();
    const port = await listen(server);
    await once(server.close(), 'close');
    assert.equal(await requirePort(port, 'use --port'), port);
    assert.equal(await choosePort(port), port);
  });

  it('passes over a busy port, or refuses it where it was asked for', async () => {
    const busy = await listen();
    assert.notEqual(await choosePort(busy), busy);
    await refuses(requirePort(busy, 'use --port'), new RegExp(`^Port ${busy} is in use: use --port\\.$`));
  });

  it('refuses what is not a port', async () => {
    for (const port of [0, 65_536, 80.5, NaN]) await refuses(requirePort(port, 'use --port'), /1 to 65535/);
  });
});
