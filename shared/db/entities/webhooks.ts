import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import type { EventType } from '../../events/types.js';
import type { DeliveryStatus } from '../../webhooks/messages.js';
import { createdAt, flag, integer, json, key, maybe, reference, text, timestamp, uuid } from '../columns.js';

/** In the settings cache, where its secrets stay encrypted. */
export const WebhookEndpoint = defineEntity({
  name: 'WebhookEndpoint',
  properties: {
    code: key(text()),
    url: text(),
    /** Empty for every type. */
    events: json<EventType[]>(),
    /** Empty for every channel. */
    channels: json<string[]>(),
    enabled: flag(),
    /** Set where Pawl switched it off. */
    disabledReason: maybe(text()),
    secret: text(),
    previousSecret: maybe(text()),
    previousSecretExpiresAt: maybe(timestamp()),
  },
});
export type WebhookEndpoint = InferEntity<typeof WebhookEndpoint>;

/** One event for one endpoint. Its id is the `webhook-id` header. */
export const WebhookDelivery = defineEntity({
  name: 'WebhookDelivery',
  properties: {
    id: key(text()),
    endpoint: reference(WebhookEndpoint, 'endpoint', 'cascade'),
    eventType: text<EventType>(),
    orderId: maybe(uuid()),
    body: text(),
    status: text<DeliveryStatus>(),
    round: integer(),
    nextAttemptAt: maybe(timestamp()),
    endedAt: maybe(timestamp()),
    createdAt: createdAt(),
  },
  indexes: [
    { properties: ['endpoint', 'createdAt'] },
    { properties: 'createdAt' },
    { properties: 'orderId' },
  ],
});
export type WebhookDelivery = InferEntity<typeof WebhookDelivery>;

export const WebhookAttempt = defineEntity({
  name: 'WebhookAttempt',
  properties: {
    deliveryId: key(reference(WebhookDelivery, 'delivery_id', 'cascade')),
    round: key(integer()),
    number: key(integer()),
    statusCode: maybe(integer()),
    response: maybe(text()),
    error: maybe(text()),
    durationMs: integer(),
    /** Until the next attempt, where one follows. */
    waitMs: maybe(integer()),
    createdAt: createdAt(),
  },
});
export type WebhookAttempt = InferEntity<typeof WebhookAttempt>;
