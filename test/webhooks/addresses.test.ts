import assert from 'node:assert/strict';
import { send } from '../../activities/webhooks/send.js';
import { readSetting } from '../../shared/runtime/config.js';
import { isAllowedAddress } from '../../shared/webhooks/addresses.js';
import { useReceiver } from '../support/receiver.js';

describe('the addresses that a webhook may go to', () => {
  const PRIVATE =
    `0.0.0.0 10.1.2.3 100.64.0.1 127.0.0.1 169.254.1.1 172.16.0.1 192.168.1.1 198.18.0.1 224.0.0.1
    255.255.255.255 :: ::1 fc00::1 fe80::1 fec0::1 ff02::1 ::ffff:10.0.0.1 ::a00:1 64:ff9b::a00:1 2002:a00:1:: nonsense`.split(
      /\s+/,
    );

  it('are the public ones', () => {
    assert.deepEqual(
      PRIVATE.filter((address) => isAllowedAddress(address, [])),
      [],
    );
    for (const address of ['93.184.216.34', '172.32.0.1', '2606:2800:220:1::1'])
      assert.ok(isAllowedAddress(address, []), address);
  });

  it("and those in the operator's networks", () => {
    const read = (value) =>
      readSetting('PAWL_WEBHOOK_ALLOWED_NETWORKS', { PAWL_WEBHOOK_ALLOWED_NETWORKS: value });
    const networks = read('10.1.0.0/16, fc00::/7');
    assert.deepEqual(
      PRIVATE.filter((address) => isAllowedAddress(address, networks)),
      ['10.1.2.3', 'fc00::1'],
    );
    assert.throws(() => read('yes'), /is not valid/);
  });
});

describe('one request to an endpoint', () => {
  const receiver = useReceiver();
  const post = (timeoutMs) =>
    send({ url: `http://localhost:${receiver.port}`, headers: {}, body: '{}' }, ['127.0.0.1/32'], timeoutMs);

  it('keeps only the start of a reply', async () => {
    receiver.answer = () => ({ body: `\0${'x'.repeat(1_000_000)}` });
    const { statusCode, response } = await post();
    assert.deepEqual([statusCode, response], [200, 'x'.repeat(1999)]);
  });

  it('follows no redirect', async () => {
    receiver.answer = () => ({ status: 307, headers: { location: `${receiver.url}/elsewhere` } });
    assert.equal((await post()).statusCode, 307);
    assert.equal(receiver.requests.length, 1);
  });

  it('stops waiting for an endpoint that hangs', async () => {
    receiver.answer = () => new Promise(() => {});
    assert.deepEqual(await post(100), { error: 'No answer within 100 ms.' });
  });
});
