import { randomUUID } from 'node:crypto';
import { SUBSCRIBERS } from '../../activities/events/subscribers.js';
import { PASSWORD } from '../auth/helpers.js';
import { PROBLEMS } from '../support/client.js';
import { TEST_CARD } from '../support/fixtures.js';
import { until } from '../support/until.js';

export const METHODS = [
  TEST_CARD,
  { code: 'at-once', gateway: 'test', config: { capture_mode: 'capture' } },
  { code: 'terms', gateway: 'net_terms', config: { overdue_reminders: 2 } },
  { code: 'transfer', gateway: 'offline', config: { instructions: 'Quote the order number.' } },
];
export const ON_TERMS = { payment: { method: 'terms' } };
export const IN_ADVANCE = { payment: { method: 'transfer' } };

/** A new account with net 30 and 1000.00 of credit. Each of `users` comes back signed in, under its name. */
export async function newAccount(store, { users = { boss: { role: 'owner' } }, ...fields } = {}) {
  const code = randomUUID();
  const emailOf = (name) => `${name}@${code}.example`;
  const save = (change) => store.owner.apply({ accounts: [{ code, ...change }] });
  await save({
    terms: { netDays: 30, creditLimit: '1000.00' },
    users: Object.entries(users).map(([name, user]) => ({
      email: emailOf(name),
      password: PASSWORD,
      ...user,
    })),
    ...fields,
  });
  const account = {
    code,
    emailOf,
    save,
    async balance() {
      const { terms } = await store.owner.ask(
        `{ account(code: "${code}") { terms { balance { amount } } } }`,
      );
      return terms.balance.amount;
    },
    async grantCredit(amount) {
      await store.owner.ask(
        `mutation { adjustStoreCredit(account: "${code}", idempotencyKey: "${randomUUID()}", amount: "${amount}") { ${PROBLEMS} } }`,
      );
    },
  };
  for (const name of Object.keys(users)) account[name] = await store.guest.signIn(emailOf(name), PASSWORD);
  return account;
}

export const record = (
  client,
  order,
  amount,
  { name = 'recordOfflinePayment', key = randomUUID(), kind = 'check' } = {},
) =>
  client.ask(
    `mutation { ${name}(orderId: "${order.id}", idempotencyKey: "${key}", amount: "${amount}", kind: "${kind}", reference: "2041") {
      ${PROBLEMS} order { state paymentStatus } } }`,
  );

export async function standing(store, { id }) {
  const { state, paymentStatus, offline, invoice } = await store.owner.order(
    id,
    'state paymentStatus offline { balance { amount } owedToBuyer { amount } } invoice { status }',
  );
  return [state, paymentStatus, offline.balance.amount, offline.owedToBuyer.amount, invoice?.status];
}

/** Gives a reader of an order's approval and invoice events, which waits for `count` of them. */
export function useEvents(store) {
  const heard = new Map();
  const subscriber = {
    wants: (_scope, type) => /^(approval|invoice)\./.test(type),
    take: async (_engine, events) => events.forEach((event) => heard.set(event.id, event)),
  };
  before(() => SUBSCRIBERS.push(subscriber));
  after(() => SUBSCRIBERS.splice(SUBSCRIBERS.indexOf(subscriber), 1));
  return async (order, count) => {
    const ofOrder = () => [...heard.values()].filter((event) => event.order.id === order.id);
    await until(
      `${count} events are dispatched`,
      async () => ofOrder().length >= count && (await store.sql('select 1 from outbox_entry')).length === 0,
    );
    return ofOrder().map(({ type }) => type);
  };
}
