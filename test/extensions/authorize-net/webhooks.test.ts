import assert from 'node:assert/strict';
import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gateway, useSimulator } from './helpers.js';

describe('Authorize.net webhooks', () => {
  const bench = useSimulator();
  const read = (request, settings = {}) => gateway.readWebhook(request, bench.context(settings).config);
  const signed = (body, key) => ({
    body: Buffer.from(body),
    headers: { 'x-anet-signature': `sha512=${createHmac('sha512', key).update(body).digest('hex')}` },
  });
  let webhook;

  beforeEach(async () => {
    const server = createServer(async (request, response) => {
      webhook = { headers: request.headers, body: await buffer(request) };
      response.end();
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const { transactionId } = await bench.authorized({ outcome: 'hold' });
    await bench.simulator.sendWebhook(
      `http://127.0.0.1:${server.address().port}`,
      'fraud.held',
      transactionId,
    );
    server.close();
    server.closeAllConnections();
  });

  it('names the transaction of a signed event', () => {
    assert.deepEqual(read(webhook), {
      genuine: true,
      transactionId: bench.simulator.transactions[0].transId,
    });
  });

  it('names none for an event about a customer profile', () => {
    const body = JSON.stringify({ payload: { entityName: 'customerProfile', id: '77' } });
    assert.deepEqual(read(signed(body, bench.simulator.config.signature_key)), { genuine: true });
  });

  it('refuses a changed body and another key', () => {
    const body = Buffer.from(webhook.body.toString().replace('fraud.held', 'fraud.approved'));
    assert.deepEqual(read({ ...webhook, body }), { genuine: false });
    assert.deepEqual(read(webhook, { signature_key: 'another' }), { genuine: false });
  });

  it('refuses a missing, short or malformed signature', () => {
    const signature = webhook.headers['x-anet-signature'];
    for (const header of [
      undefined,
      'sha512=',
      signature.slice(0, -2),
      `${signature}zz`,
      [signature, signature],
    ]) {
      assert.deepEqual(read({ ...webhook, headers: { 'x-anet-signature': header } }), { genuine: false });
    }
  });

  it('refuses everything without a signature key', () => {
    assert.deepEqual(read(signed(webhook.body, ''), { signature_key: undefined }), { genuine: false });
  });
});
