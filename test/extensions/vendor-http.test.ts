import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { activityInterceptor } from '../../activities/interceptor.js';
import { VendorError, vendorHttp, z } from '../../shared/extension-api.js';
import { retryAfterMs } from '../../shared/vendors/replies.js';
import { useReceiver } from '../support/receiver.js';

describe('the HTTP helper for vendors', () => {
  const vendor = useReceiver();
  const call = (request, options) =>
    vendorHttp({ vendor: 'Acme', baseUrl: `${vendor.url}/v1/`, headers: { 'x-key': 'hush' }, ...options })({
      path: '/hush',
      query: { key: 'hush' },
      reply: z.object({ id: z.number() }),
      ...request,
    });

  async function failure(answer, request, options) {
    vendor.answer = () => answer;
    const error = await call(request, options).then(assert.fail, (error) => error);
    assert.ok(error instanceof VendorError);
    assert.doesNotMatch(inspect(error), /hush/);
    return error;
  }

  it('sends JSON or a form, and gives the checked reply', async () => {
    vendor.answer = () => ({ body: '{"id":7,"more":1}' });
    assert.deepEqual(await call({ path: 'a', query: { q: 'x&y', no: undefined }, json: { n: 1 } }), {
      id: 7,
    });
    await call({ method: 'PUT', path: 'b', query: {}, form: { to: '+1 2' } });
    assert.deepEqual(
      vendor.requests.map(({ method, url, headers, body }) => [method, url, headers['x-key'], body]),
      [
        ['POST', '/v1/a?q=x%26y', 'hush', '{"n":1}'],
        ['PUT', '/v1/b', 'hush', 'to=%2B1+2'],
      ],
    );
  });

  it('tells what is final from what is worth another try', async () => {
    for (const [status, retryable] of Object.entries({ 400: false, 401: false, 429: true, 503: true })) {
      const error = await failure({ status: Number(status), body: '{"echo":"hush"}' });
      assert.deepEqual([error.status, error.retryable, error.body], [+status, retryable, { echo: 'hush' }]);
    }
    assert.equal((await failure(new Promise(() => {}), {}, { timeoutMs: 50 })).retryable, true);
  });

  it('refuses a redirect, and a reply that is too large or of another shape', async () => {
    await failure({ status: 302, headers: { location: `${vendor.url}/elsewhere` } });
    assert.ok(!vendor.requests.some(({ url }) => url === '/elsewhere'));
    assert.match((await failure({ body: 'x'.repeat(101) }, {}, { maxReplyBytes: 100 })).message, /too large/);
    assert.match((await failure({ body: '{"id":"hush"}' })).message, /not as expected at id/);
  });

  it('sends nothing with a broken header or a path that climbs', async () => {
    await failure({}, { headers: { authorization: 'hush\nhush' } });
    await failure({}, { path: 'orders/../keys' });
    assert.deepEqual(vendor.requests, []);
  });

  it('has an activity wait as long as the vendor asks, or give up', async () => {
    const inActivity = (error) =>
      activityInterceptor({ info: {} }).inbound.execute({}, () => Promise.reject(error));
    await assert.rejects(inActivity(await failure({ status: 429, headers: { 'retry-after': '90' } })), {
      nonRetryable: false,
      nextRetryDelay: 90_000,
    });
    await assert.rejects(inActivity(await failure({ status: 422 })), { nonRetryable: true });
    assert.equal(retryAfterMs('Thu, 01 Jan 1970 00:01:00 GMT', 0), 60_000);
    assert.equal(retryAfterMs('soon'), undefined);
  });

  it('takes only its own errors for those of a subclass', async () => {
    const error = await failure({ status: 422 });
    class NoRate extends error.constructor {}
    assert.deepEqual(
      [error instanceof NoRate, new NoRate('none', { retryable: false }) instanceof NoRate],
      [false, true],
    );
  });
});
