import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { ScheduleNotFoundError } from '@temporalio/client';
import { SUBSCRIBERS } from '../../activities/events/subscribers.js';
import { ACCOUNTS, addCard, CUSTOMERS, useUsers } from '../accounts/helpers.js';
import { mutate, PASSWORD, staffWith } from '../auth/helpers.js';
import { METHODS, newAccount, ON_TERMS } from '../b2b/helpers.js';
import { faults } from '../support/client.js';
import { AUSTIN, product } from '../support/fixtures.js';
import { linesOf } from '../support/shopping.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';
import {
  accepted,
  afterRuns,
  fire,
  read,
  RECURRING,
  scheduleOf,
  tryCreate,
  tryUpdate,
  whileStockIsLocked,
} from './helpers.js';

const YEAR = new Date().getUTCFullYear() + 1;
const FEBRUARY_END = new Date(Date.UTC(YEAR, 2, 0)).toISOString().slice(0, 10);
const MONTH_ENDS = { every: 1, unit: 'MONTH', firstDate: `${YEAR}-01-31`, timeZone: 'America/Chicago' };

describe('recurring orders', () => {
  const store = useStore({
    file: {
      accounts: ACCOUNTS,
      customers: CUSTOMERS,
      paymentMethods: METHODS,
      products: [product('KEG', '100.00'), product('HOPS', '10.00'), product('RARE', '5.00', { stock: 0 })],
    },
  });
  const users = useUsers(store);

  const failures = [];
  const listener = {
    wants: (_scope, type) => type === 'recurring_order.failed',
    take: async (_engine, events) => void failures.push(...events),
  };
  before(() => SUBSCRIBERS.push(listener));
  after(() => SUBSCRIBERS.splice(SUBSCRIBERS.indexOf(listener), 1));

  async function purchaseBy(client, quantities = { KEG: 1 }, rest = { shippingAddress: AUSTIN }) {
    const { card } = await addCard(client, { method: 'test', token: 'ok' });
    return { lines: linesOf(quantities), payment: { method: 'test', savedCardId: card.id }, ...rest };
  }
  const create = async (client, ...purchase) =>
    accepted(tryCreate(client, { purchase: await purchaseBy(client, ...purchase), cadence: MONTH_ENDS }));
  const tryTo = (client, verb, { id }, args) =>
    mutate(client, `${verb}RecurringOrder`, { id, ...args }, `recurringOrder { ${RECURRING} }`);
  const runNow = (client, { id }, idempotencyKey = randomUUID()) =>
    mutate(client, 'runRecurringOrder', { id, idempotencyKey }, 'run { id }');
  const described = (recurring) => scheduleOf(store.temporal, recurring).describe();
  const nextTimes = async (recurring) =>
    (await described(recurring)).info.nextActionTimes.map((time) => time.toISOString());
  async function fired(recurring) {
    await fire(store.temporal, recurring);
    return afterRuns(store.owner, recurring, recurring.runs.total + 1);
  }
  /** Waits for the end of the Schedule's `count`th firing, which may leave no run. */
  async function firingEnds(recurring, count) {
    const { action } = await until(
      'it has fired',
      async () => (await described(recurring)).info.recentActions[count - 1],
    );
    await store.temporal.workflow.getHandle(action.workflow.workflowId).result();
  }

  it("orders on each date at that day's price, as the merchant's use of the card", async () => {
    let recurring = await create(users.owner, { HOPS: 2 }, { location: 'austin' });
    assert.deepEqual((await nextTimes(recurring)).slice(0, 3), [
      `${YEAR}-01-31T12:00:00.000Z`,
      `${FEBRUARY_END}T12:00:00.000Z`,
      `${YEAR}-03-31T11:00:00.000Z`,
    ]);
    recurring = await fired(recurring);
    await store.owner.apply({ products: [product('HOPS', '12.00')] });
    recurring = await fired(recurring);

    const { runs } = recurring.runs;
    assert.deepEqual(
      runs.map(({ date, status, order }) =>
        [date, status, order.location, order.grandTotal.amount].join(' '),
      ),
      [`${FEBRUARY_END} PLACED austin 24.00`, `${YEAR}-01-31 PLACED austin 20.00`],
    );
    assert.deepEqual(
      await store.sql('select initiator from payment_transaction where owner_id = $1', [runs[0].order.id]),
      [{ initiator: 'merchant' }],
    );
    await until(
      'the Schedule has moved on',
      async () => (await nextTimes(recurring))[0] === recurring.nextRunAt,
    );
    assert.equal(recurring.nextDate, `${YEAR}-03-31`);
  });

  it('orders once for a date that fires twice, and not for a firing that is early', async () => {
    const recurring = await create(users.lone);
    await scheduleOf(store.temporal, recurring).trigger();
    await firingEnds(recurring, 1);
    assert.equal((await read(users.lone, recurring)).runs.total, 0);

    await fired(recurring);
    await firingEnds(recurring, 2);
    // The date has left the Schedule by now, so it is put back, as a stale Schedule would have it.
    await scheduleOf(store.temporal, recurring).update((schedule) => ({
      ...schedule,
      spec: { intervals: [{ every: '1 day', offset: '12 hours' }] },
    }));
    await fire(store.temporal, recurring);
    await firingEnds(recurring, 3);
    assert.equal((await read(users.lone, recurring)).runs.total, 1);
    assert.equal((await nextTimes(recurring))[0], `${FEBRUARY_END}T12:00:00.000Z`);
  });

  it('keeps the Schedule in step through a skip, a pause, a change and the end', async () => {
    const recurring = await create(users.lone);
    const skip = () => tryTo(users.lone, 'skip', recurring, { date: recurring.nextDate });
    const skipped = await accepted(skip());
    assert.deepEqual([skipped.nextDate, (await nextTimes(recurring))[0]], [FEBRUARY_END, skipped.nextRunAt]);
    assert.deepEqual(faults(await skip()), ['INVALID_STATE date']);

    assert.equal((await accepted(tryTo(users.lone, 'pause', recurring))).nextDate, null);
    assert.equal((await described(recurring)).state.paused, true);
    await fire(store.temporal, skipped);
    await firingEnds(recurring, 1);
    const resumed = await accepted(tryTo(users.lone, 'resume', recurring));
    assert.deepEqual(
      [resumed.nextDate, resumed.runs.total, (await described(recurring)).state.paused],
      [FEBRUARY_END, 0, false],
    );

    const renamed = await accepted(tryUpdate(users.lone, recurring, { name: 'Kegs', cadence: MONTH_ENDS }));
    assert.deepEqual([renamed.name, renamed.nextDate], ['Kegs', FEBRUARY_END]);
    const cadence = { every: 2, unit: 'WEEK', firstDate: `${YEAR}-06-01` };
    const changed = await accepted(
      tryUpdate(users.lone, recurring, { cadence, purchase: await purchaseBy(users.lone, { KEG: 3 }) }),
    );
    assert.equal((await nextTimes(recurring))[1], `${YEAR}-06-15T06:00:00.000Z`);
    assert.equal((await fired(changed)).runs.runs[0].order.grandTotal.amount, '300.00');

    await accepted(tryTo(users.lone, 'cancel', recurring));
    await assert.rejects(described(recurring), ScheduleNotFoundError);
    assert.deepEqual(faults(await tryTo(users.lone, 'resume', recurring)), ['INVALID_STATE']);
    assert.deepEqual(faults(await runNow(users.lone, recurring)), ['INVALID_STATE']);
  });

  it('orders at once where the first date is today and its hour has passed', async () => {
    // A zone in which it is now about noon.
    const west = new Date().getUTCHours() - 12;
    const timeZone = `Etc/GMT${west < 0 ? '' : '+'}${west}`;
    const cadence = {
      unit: 'WEEK',
      timeZone,
      firstDate: new Date().toLocaleDateString('sv-SE', { timeZone }),
    };
    const recurring = await accepted(
      tryCreate(users.lone, { purchase: await purchaseBy(users.lone), cadence }),
    );
    assert.equal((await afterRuns(users.lone, recurring, 1)).runs.runs[0].status, 'PLACED');
    const daily = await accepted(tryUpdate(users.lone, recurring, { cadence: { ...cadence, unit: 'DAY' } }));
    assert.ok(daily.nextDate > cadence.firstDate, 'today has had its order');
  });

  it("orders on terms with a PO number, and within the buyer's spending limit", async () => {
    const { clerk } = await newAccount(store, {
      requiresPoNumber: true,
      users: { clerk: { spendingLimit: '50.00' } },
    });
    const purchase = { lines: linesOf({ KEG: 1 }), shippingAddress: AUSTIN, ...ON_TERMS };
    assert.deepEqual(faults(await tryCreate(clerk, { purchase, cadence: MONTH_ENDS })), [
      'INVALID_INPUT purchase.poNumber',
    ]);
    const recurring = await accepted(
      tryCreate(clerk, { purchase: { ...purchase, poNumber: 'PO-7' }, cadence: MONTH_ENDS }),
    );
    const [{ order }] = (await fired(recurring)).runs.runs;
    assert.deepEqual(await clerk.order(order.id, 'state paymentStatus poNumber'), {
      state: 'PendingApproval',
      paymentStatus: 'unpaid',
      poNumber: 'PO-7',
    });
  });

  it('runs now once for a key, and leaves the dates alone', async () => {
    const recurring = await create(users.lone);
    const [first, second] = await Promise.all([1, 2].map(() => runNow(users.lone, recurring, 'key')));
    assert.equal(first.run.id, second.run.id);
    const { runs, nextDate } = await afterRuns(users.lone, recurring, 1);
    assert.deepEqual([runs.total, runs.runs[0].status, nextDate], [1, 'PLACED', recurring.nextDate]);
  });

  it("shows a run whose workflow was terminated with its checkout's outcome", async () => {
    const recurring = await create(users.lone);
    const { run } = await whileStockIsLocked(store, async () => {
      const started = await runNow(users.lone, recurring);
      await until(
        'its checkout has begun',
        async () => (await store.sql('select from checkout where id = $1', [started.run.id])).length > 0,
      );
      await store.temporal.workflow.getHandle(`recurring-run-${started.run.id}`).terminate();
      return started;
    });
    await store.sql(`update recurring_run set created_at = now() - interval '1 minute' where id = $1`, [
      run.id,
    ]);
    const [shown] = (await afterRuns(users.lone, recurring, 1)).runs.runs;
    assert.deepEqual([shown.status, shown.order.grandTotal.amount], ['PLACED', '100.00']);
  });

  it('records and announces each failure, and pauses at the third in a row', async () => {
    let recurring = await create(users.lone, { RARE: 1 });
    recurring = await fired(await fired(recurring));
    await runNow(users.lone, recurring);
    recurring = await afterRuns(users.lone, recurring, 3);
    assert.deepEqual([recurring.status, recurring.failuresInARow], ['ACTIVE', 2]);
    recurring = await fired(recurring);
    assert.deepEqual(
      [recurring.status, faults(recurring.runs.runs[0])[0].split(' ')[0]],
      ['PAUSED', 'OUT_OF_STOCK'],
    );
    await until('the Schedule is paused', async () => (await described(recurring)).state.paused);

    const told = () => failures.filter(({ data }) => data.id === recurring.id);
    await until('each failure is announced', () => new Set(told().map(({ id }) => id)).size === 4);
    assert.deepEqual(
      [told()[0].data.email, told()[0].data.cause],
      ['lone@example.com', recurring.runs.runs[0].problems[0].message],
    );

    await store.owner.apply({ products: [product('RARE', '5.00')] });
    recurring = await fired(await accepted(tryTo(users.lone, 'resume', recurring)));
    assert.deepEqual([recurring.runs.runs[0].status, recurring.failuresInARow], ['PLACED', 0]);
  });

  it('orders nothing for a buyer who is deactivated or has moved', async () => {
    const email = 'mover@example.com';
    const become = (user) =>
      store.owner.apply({ accounts: [{ code: 'taproom', users: [{ email, ...user }] }] });
    await become({ password: PASSWORD, location: 'austin' });
    let recurring = await create(await store.guest.signIn(email, PASSWORD), { KEG: 1 }, {});
    for (const user of [{ active: false }, { active: true, location: 'dallas' }, { role: null }]) {
      await become(user);
      recurring = await fired(recurring);
    }
    assert.deepEqual(recurring.runs.runs.flatMap(faults), [
      'NOT_ALLOWED',
      'NOT_ALLOWED location',
      'NOT_ALLOWED',
    ]);
    assert.equal(await read(await store.guest.signIn(email, PASSWORD), recurring), null);
  });

  it("lets an account's managers and staff see and stop one, and only its buyer change it", async () => {
    const recurring = await create(users.dallas, { KEG: 1 }, {});
    const viewer = await staffWith(store, 'viewer', ['orders.view']);
    const sees = async (client) =>
      (
        await client.ask('{ recurringOrders(account: "taproom") { recurringOrders { id } } }')
      ).recurringOrders.some(({ id }) => id === recurring.id);
    assert.deepEqual(
      await Promise.all([users.dallas, users.admin, viewer, users.austin, users.rival].map(sees)),
      [true, true, true, false, false],
    );
    const finds = async (search) =>
      (
        await viewer.ask(
          `{ recurringOrders(search: "${search}", sortBy: "next_date") { recurringOrders { id } } }`,
        )
      ).recurringOrders.some(({ id }) => id === recurring.id);
    assert.deepEqual([await finds('DALLAS@'), await finds('austin@')], [true, false]);
    assert.deepEqual(faults(await tryTo(users.rival, 'cancel', recurring)), ['NOT_FOUND id']);
    assert.deepEqual(faults(await tryTo(viewer, 'pause', recurring)), ['NOT_ALLOWED']);
    assert.deepEqual(faults(await tryUpdate(users.admin, recurring, { name: 'Mine' })), ['NOT_ALLOWED']);
    assert.deepEqual(faults(await runNow(store.owner, recurring)), ['NOT_ALLOWED']);
    assert.equal((await accepted(tryTo(users.admin, 'pause', recurring))).status, 'PAUSED');
    assert.equal((await accepted(tryTo(store.owner, 'cancel', recurring))).status, 'CANCELLED');
  });

  it('creates one for a key, and refuses what could never be ordered', async () => {
    const purchase = await purchaseBy(users.lone);
    const input = { idempotencyKey: 'once', purchase, cadence: MONTH_ENDS };
    const [first, second] = await Promise.all([1, 2].map(() => accepted(tryCreate(users.lone, input))));
    assert.equal(first.id, second.id);
    assert.deepEqual(faults(await tryCreate(users.lone, { ...input, name: 'Other' })), [
      'IDEMPOTENCY_CONFLICT idempotencyKey',
    ]);

    const { payment: anothers } = await purchaseBy(users.rival);
    for (const [inPurchase, inCadence, fault] of [
      [{ lines: linesOf({ NONE: 1 }) }, {}, 'NOT_FOUND purchase.lines.0.sku'],
      [{ payment: { method: 'test' } }, {}, 'INVALID_INPUT purchase.payment.savedCardId'],
      [{ payment: anothers }, {}, 'NOT_FOUND purchase.payment.savedCardId'],
      [{}, { firstDate: '2020-01-01' }, 'INVALID_INPUT cadence.firstDate'],
      [{}, { firstDate: `${YEAR}-02-30` }, 'INVALID_INPUT cadence.firstDate'],
      [{}, { every: 13 }, 'INVALID_INPUT cadence.every'],
      [{}, { timeZone: 'Texas' }, 'INVALID_INPUT cadence.timeZone'],
    ]) {
      const faulty = { purchase: { ...purchase, ...inPurchase }, cadence: { ...MONTH_ENDS, ...inCadence } };
      assert.deepEqual(faults(await tryCreate(users.lone, faulty)), [fault]);
    }
  });
});
