import { PROBLEMS } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { until } from '../support/until.js';

export const OPTIONS = {
  env: { PAWL_WEBHOOK_ALLOWED_NETWORKS: '127.0.0.1/32' },
  file: {
    channels: [
      { code: 'us', currency: 'USD', default: true },
      { code: 'trade', currency: 'USD' },
    ],
    products: [product('CORK', '7.50', { stock: 1000 })],
  },
};

export const saveEndpoint = (client, input) =>
  client.ask(
    `mutation ($input: WebhookEndpointInput!) { saveWebhookEndpoint(input: $input) { secret ${PROBLEMS} } }`,
    { input },
  );

export const replay = (client, id) =>
  client.ask(`mutation { replayWebhookDelivery(id: "${id}") { ${PROBLEMS} } }`);

export async function deliveries(client, endpoint) {
  const page = await client.ask(`{ webhookDeliveries(endpoint: "${endpoint}") { deliveries {
    id status eventType body nextAttemptAt order { number } attempts { round number statusCode response error }
  } } }`);
  return page.deliveries;
}

/** The endpoint's newest delivery, once it has had that many attempts. */
export const attempted = (client, endpoint, count) =>
  until(`${endpoint} has had attempt ${count}`, async () => {
    const [newest] = await deliveries(client, endpoint);
    // A delivery's row is read before its attempts, so only the next answer is sure to have its new status.
    return newest?.attempts.length >= count && (await deliveries(client, endpoint))[0];
  });
