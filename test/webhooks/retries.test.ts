import assert from 'node:assert/strict';
import { dispatchNow } from '../events/helpers.js';
import { useReceiver } from '../support/receiver.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';
import { attempted, deliveries, OPTIONS, replay, saveEndpoint } from './helpers.js';

const HOUR = 3600;
const WAITS = [5, 300, 1800, 2 * HOUR, 5 * HOUR, 10 * HOUR, 14 * HOUR, 20 * HOUR, 24 * HOUR];

describe('a webhook that fails', () => {
  const store = useStore({ ...OPTIONS, skipsTime: true });
  const receiver = useReceiver();

  async function failOnce(code, answer) {
    receiver.answer = () => answer;
    await saveEndpoint(store.owner, { code, url: receiver.url, events: ['order.placed'] });
    await store.guest.buy({ CORK: 1 });
    await dispatchNow(store);
    return attempted(store.owner, code, 1);
  }

  /** How long its workflow's timers were set for. */
  async function timerSeconds(id) {
    const { events } = await store.temporal.workflow.getHandle(`webhook-${id}-1`).fetchHistory();
    return events.flatMap(({ timerStartedEventAttributes: timer }) =>
      timer ? [Number(timer.startToFireTimeout.seconds)] : [],
    );
  }

  const switchOff = (code) => saveEndpoint(store.owner, { code, enabled: false });

  it('is tried ten times over three days under one id, and can then be replayed', async () => {
    const { id } = await failOnce('down', { status: 500 });
    await store.skip('4 days');
    const ended = await attempted(store.owner, 'down', 10);
    assert.deepEqual([ended.status, ended.nextAttemptAt], ['FAILED', null]);
    const waits = await timerSeconds(id);
    assert.equal(waits.length, WAITS.length);
    WAITS.forEach((wait, index) => assert.ok(waits[index] >= wait && waits[index] <= wait * 1.1, `${waits}`));

    receiver.answer = () => ({ status: 204 });
    await replay(store.owner, id);
    assert.equal((await attempted(store.owner, 'down', 11)).status, 'DELIVERED');
    assert.deepEqual(
      receiver.requests.map(({ headers }) => headers['webhook-id']),
      Array(11).fill(id),
    );
    await switchOff('down');
  });

  it('waits as long as Retry-After asks, and stops once it is delivered', async () => {
    await failOnce('busy', { status: 429, headers: { 'retry-after': `${HOUR}` } });
    receiver.answer = () => ({});
    await store.skip('50 minutes');
    assert.equal(receiver.requests.length, 1);
    await store.skip('1 day');
    assert.equal((await attempted(store.owner, 'busy', 2)).status, 'DELIVERED');
    assert.equal(receiver.requests.length, 2);
    await switchOff('busy');
  });

  it('drops its waiting retry for a replay, and is cancelled where its endpoint is off', async () => {
    const { id } = await failOnce('paused', { status: 503, headers: { 'retry-after': `${HOUR}` } });
    receiver.answer = () => ({ status: 503, headers: { 'retry-after': `${3 * HOUR}` } });
    await replay(store.owner, id);
    await attempted(store.owner, 'paused', 2);
    await store.skip('2 hours');
    await switchOff('paused');
    await store.skip('2 hours');
    await until(
      'it is cancelled',
      async () => (await deliveries(store.owner, 'paused'))[0].status === 'CANCELLED',
    );
    assert.equal(receiver.requests.length, 2);
  });
});
