import { WebhookDelivery, type WebhookEndpoint } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { servesChannel } from '../../shared/db/store-settings.js';
import type { EventType, StoreEvent } from '../../shared/events/types.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { WEBHOOK_WORKFLOW, webhookWorkflowId, type DeliveryRound } from '../../shared/webhooks/messages.js';
import type { Subscriber } from '../events/subscriber.js';
import { startOnce } from '../start-once.js';

const listens = (endpoint: WebhookEndpoint, channel: string, type: EventType) =>
  servesChannel(endpoint, { code: channel }) &&
  (endpoint.events.length === 0 || endpoint.events.includes(type));

const bodyOf = ({ id, type, occurredAt, channel, order, data }: StoreEvent) =>
  JSON.stringify({ id, type, timestamp: occurredAt, data: { channel, order, ...data } });

export const startRound = (engine: Engine, { id, round }: DeliveryRound): Promise<void> =>
  startOnce(engine, WEBHOOK_WORKFLOW, {
    workflowId: webhookWorkflowId({ id, round }),
    args: [{ id, round }],
  });

export const webhookSubscriber: Subscriber = {
  wants: ({ settings, channel }, type) =>
    settings.webhooks.some((endpoint) => listens(endpoint, channel.code, type)),

  async take(engine, events) {
    const { webhooks } = await engine.settings.current(engine.db);
    const deliveries = events.flatMap((event) =>
      webhooks
        .filter((endpoint) => listens(endpoint, event.channel, event.type))
        .map(({ code }) => ({
          id: `msg_${engine.keys.hash('webhook', event.id, code)}`,
          endpoint: code,
          eventType: event.type,
          orderId: event.order?.id,
          body: bodyOf(event),
          status: 'PENDING' as const,
          round: 1,
        })),
    );
    await saveRows(engine.db, WebhookDelivery, deliveries, { update: [] });
    for (const delivery of deliveries) await startRound(engine, delivery);
  },
};
