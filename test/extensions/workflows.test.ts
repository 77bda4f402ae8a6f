import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { extensionSubscriber } from '../../activities/extensions/subscriber.js';
import { assertWorkflowsExist } from '../../shared/extensions/workflow-module.js';
import { product } from '../support/fixtures.js';
import { useReceiver } from '../support/receiver.js';
import { refuses } from '../support/setup-errors.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';
import { setExtension } from './helpers.js';
import tracker from './tracker/index.js';

const KEY = 'a-key-that-nobody-may-read';

describe("an extension's own workflows", () => {
  const vendor = useReceiver();
  const store = useStore(() => {
    const extensions = { tracker: { base_url: vendor.url, api_key: KEY } };
    const channels = [
      { code: 'us', currency: 'USD', default: true, extensions },
      { code: 'trade', currency: 'USD', extensions },
      { code: 'bare', currency: 'USD' },
    ];
    return { extensions: [tracker], file: { channels, products: [product('CORK', '7.50')] } };
  });
  afterEach(() => store.sql('delete from tracker_note'));

  const notes = async () =>
    (await store.sql('select * from tracker_note order by 1, 2')).map(
      ({ channel, text }) => `${channel} ${text}`,
    );
  const noted = (count) =>
    until(`${count} notes are made`, async () => (await notes()).length >= count && notes());

  async function track(workflow, input, channel = 'us') {
    const query = 'query ($workflow: String!, $input: JSON) { track(workflow: $workflow, input: $input) }';
    const { data, errors } = await store.guest.in(channel).send(query, { workflow, input });
    return errors ? `${errors[0].extensions.code} ${errors[0].message}` : data.track;
  }

  it("give a resolver their result, from an activity that has the channel's settings", async () => {
    vendor.answer = () => (vendor.requests.length === 1 ? { status: 503 } : { body: 'in transit' });
    assert.equal(await track('ask', 'parcel', 'trade'), 'in transit');
    assert.deepEqual(
      vendor.requests.map(({ url, headers }) => [url, headers['x-key']]),
      Array(2).fill(['/parcel?channel=trade', KEY]),
    );
  });

  it("do not retry a vendor's final answer, and undo a transaction that is refused", async () => {
    vendor.answer = () => ({ status: 404 });
    assert.equal(await track('ask', 'parcel'), 'BAD_REQUEST Tracker answered with status 404.');
    assert.equal(vendor.requests.length, 1);
    assert.equal(await track('note', 'refused'), 'BAD_REQUEST Not that note.');
    assert.deepEqual(await notes(), []);
    assert.match(await track('missing'), /^INTERNAL/);
    assert.match(await track('measure', store.api.engine.keys.sealText(KEY)), /not sealed by/);
  });

  it("may share a name with the core's, start each other once, and continue as new", async () => {
    assert.equal(await track('commandWorkflow', [], 'trade'), 'trade true,false');
    assert.deepEqual(await noted(1), ['trade child']);
  });

  it("keep a secret out of an activity's failure", async () => {
    const taskQueue = store.env.TEMPORAL_TASK_QUEUE;
    const options = { taskQueue, workflowId: `${taskQueue}-blab`, args: [{ origin: { channel: 'us' } }] };
    const failure = inspect(
      await store.temporal.workflow.execute('tracker.blab', options).catch((error) => error),
      { depth: 9 },
    );
    assert.match(failure, /The key \[hidden\] is wrong/);
    assert.ok(!failure.includes(KEY));
  });

  it('start once for each event, where the settings want it', async () => {
    await setExtension(store.owner.in('trade'), 'tracker', true, { register_orders: true });
    await store.guest.in('us').buy({ CORK: 1 });
    await store.guest.in('bare').buy({ CORK: 1 });
    const { number } = await store.guest.in('trade').buy({ CORK: 1 });
    assert.deepEqual(await noted(1), [`trade order ${number}`]);

    const event = { id: 'twice', type: 'order.placed', channel: 'trade', order: { number: 'again' } };
    for (let times = 0; times < 2; times++) {
      await extensionSubscriber.take(store.workers[0].engine, [event]);
      await store.temporal.workflow.getHandle('tracker.register:trade:twice').result();
    }
    assert.equal((await notes()).length, 2);
  });

  describe('from a route', () => {
    const post = (path, body, key = KEY) =>
      fetch(store.api.url + path, {
        method: 'POST',
        headers: { 'x-key': key, 'content-type': 'application/json' },
        body,
      });

    it('start once for a webhook that comes twice, in the channel that the path names', async () => {
      const answers = [];
      for (const channel of ['', '', '/channels/trade']) {
        const response = await post(`${channel}/extensions/tracker/hooks/status?id=1`, '{ "é":  1 }');
        answers.push([response.status, (await response.json()).isNew]);
      }
      assert.deepEqual(answers, [
        [202, true],
        [202, false],
        [202, true],
      ]);
      assert.deepEqual(await noted(2), ['trade { "é":  1 }', 'us { "é":  1 }']);
    });

    it('can be waited for, with a sealed input, before a redirect', async () => {
      const response = await fetch(`${store.api.url}/extensions/tracker/callback?code=12345`, {
        redirect: 'manual',
      });
      assert.deepEqual([response.status, response.headers.get('location')], [303, '/done?length=5']);
    });

    it('do not start for a stranger, a large body, another path or a channel where it is off', async () => {
      const path = '/extensions/tracker/hooks/status?id=2';
      const stranger = await post(path, '{}', 'wrong');
      assert.deepEqual(
        [stranger.status, stranger.headers.get('content-type')],
        [401, 'text/plain; charset=utf-8'],
      );
      assert.equal((await post(path, 'x'.repeat(1_100_000))).status, 413);
      for (const other of [
        `/channels/bare${path}`,
        `/channels/moon${path}`,
        '/extensions/tracker/callback',
        '/extensions/none/hooks',
      ])
        assert.equal((await post(other, '{}')).status, 404, other);
      assert.deepEqual(await notes(), []);
    });
  });

  describe('on a schedule', () => {
    const handle = (channel) =>
      store.temporal.schedule.getHandle(`${store.env.TEMPORAL_TASK_QUEUE}:extension:tracker.poll:${channel}`);
    const minutes = (channel) =>
      handle(channel)
        .describe()
        .then(
          ({ spec }) => spec.intervals[0].every / 60_000,
          ({ name }) => name,
        );
    const NONE = 'ScheduleNotFoundError';

    it("follow each channel's settings", async () => {
      const configure = (enabled, config) =>
        setExtension(store.owner.in('trade'), 'tracker', enabled, config);
      assert.equal(await minutes('trade'), NONE);
      await configure(true, { poll_minutes: 600 });
      assert.deepEqual([await minutes('trade'), await minutes('us')], [600, NONE]);
      await handle('trade').trigger();
      assert.equal((await noted(1))[0], 'trade polled');

      await store.owner.apply({
        channels: [{ code: 'trade', extensions: { tracker: { poll_minutes: 900 } } }],
      });
      assert.equal(await minutes('trade'), 900);
      await configure(false);
      assert.equal(await minutes('trade'), NONE);
      await configure(true);
      assert.equal(await minutes('trade'), 900);
      await configure(true, { poll_minutes: null });
      assert.equal(await minutes('trade'), NONE);
    });

    it('end when a worker starts without the extension', async () => {
      await setExtension(store.owner, 'tracker', true, { poll_minutes: 600 });
      await until('the schedule is listed', async () => {
        for await (const { scheduleId } of store.temporal.schedule.list())
          if (scheduleId === handle('us').scheduleId) return true;
      });
      await store.addWorker([]);
      assert.equal(await minutes('us'), NONE);
    });

    it('must exist for a worker to start', () =>
      refuses(
        assertWorkflowsExist([{ ...tracker, schedules: { poll: { workflow: 'pole' } } }]),
        /tracker has no workflow pole/,
      ));
  });
});
