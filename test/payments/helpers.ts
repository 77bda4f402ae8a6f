import { startAuthorizeNet } from '../simulators/authorize-net/index.js';
import { CHECKOUT } from '../support/client.js';
import { useStore } from '../support/store.js';

/** A store with `authorize_net` on. `store.addGateway` gives a story a simulator and a method of its own. */
export function useAuthorizeNetStore(file, options = {}) {
  const channels = [{ code: 'default', extensions: { authorize_net: true } }, ...(file.channels ?? [])];
  const store = useStore({ ...options, file: { ...file, channels } });
  const simulators = [];
  let count = 0;

  // A run on the hour would take the faults that a story has planned.
  before(() => reconciliationSchedule(store).pause());
  after(() => Promise.all(simulators.map((simulator) => simulator.stop())));

  store.addGateway = async (config = {}) => {
    const code = `card-${++count}`;
    const simulator = await startAuthorizeNet({ seed: code });
    simulators.push(simulator);
    await store.owner.apply({
      paymentMethods: [{ code, gateway: 'authorize_net', config: { ...simulator.config, ...config } }],
    });
    const webhookUrl = `${store.api.url}/webhooks/payments/${code}`;
    return Object.assign(simulator, {
      code,
      webhookUrl,
      /** The part of a checkout's input that pays with a new card. */
      card: (card) => ({ payment: { method: code, token: simulator.issueToken(card) } }),
      ledger: () => simulator.transactions.map(({ status, settleAmount }) => `${status} ${settleAmount}`),
      sent: (type) => simulator.requests.filter(({ transactionType }) => transactionType === type).length,
      notify: (event, { transId } = simulator.transactions[0]) =>
        simulator.sendWebhook(webhookUrl, event, transId),
    });
  };
  return store;
}

export const reconciliationSchedule = (store) =>
  store.temporal.schedule.getHandle(`${store.env.TEMPORAL_TASK_QUEUE}-reconciliation`);

/** Starts the stories together, so that their waits overlap, and gives each a test of its own. */
export function concurrently(stories) {
  const runs = {};
  before(() => {
    for (const [name, story] of Object.entries(stories)) (runs[name] = story()).catch(() => undefined);
  });
  for (const name of Object.keys(stories)) it(name, () => runs[name]);
}

export const actionOf = async (client, { id }) =>
  (await client.ask('query ($id: ID!) { checkout(id: $id) { action { step type url data } } }', { id }))
    .action;

/** Answers a checkout's question, and follows it until it no longer runs. */
export const answer = async (client, { id }, response) =>
  client.follow(
    await client.ask(
      `mutation ($id: ID!, $response: String) { continueCheckout(id: $id, response: $response) { ${CHECKOUT} } }`,
      { id, response },
    ),
  );

/** What the test gateway has booked for a checkout, placed or not, as `type amount`. */
export async function bookedForCheckout(store, { id }) {
  const rows = await store.sql(
    `select booked.type, booked.amount from test_gateway_request booked
     join payment_transaction ours on ours.id = booked.reference
     join checkout on checkout.order_id = ours.owner_id where checkout.id = $1 order by booked.created_at`,
    [id],
  );
  return rows.map(({ type, amount }) => `${type} ${amount}`);
}

export const fraudOf = async (client, order) =>
  (await client.order(order.id, 'fraud { status filters verdicts { scorer stage decision score reasons } }'))
    .fraud;
