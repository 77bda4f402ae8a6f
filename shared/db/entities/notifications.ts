import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import type { Medium } from '../../notifications/messages.js';
import { flag, integer, key, maybe, reference, text, timestamp, uuid } from '../columns.js';
import { User } from './users.js';

/** What a store has changed in a template. It is in the settings cache. */
export const TemplateOverride = defineEntity({
  name: 'TemplateOverride',
  tableName: 'notification_template',
  properties: {
    code: key(text()),
    enabled: maybe(flag()),
    subjectTemplate: maybe(text()),
    bodyTemplate: maybe(text()),
    htmlTemplate: maybe(text()),
    smsTemplate: maybe(text()),
  },
});
export type TemplateOverride = InferEntity<typeof TemplateOverride>;

export const NotificationPreference = defineEntity({
  name: 'NotificationPreference',
  properties: {
    userId: key(reference(User, 'user_id', 'cascade')),
    template: key(text()),
    email: flag(),
    sms: flag(),
  },
});
export type NotificationPreference = InferEntity<typeof NotificationPreference>;

/** One message to one recipient: both the queue and the log. */
export const Notification = defineEntity({
  name: 'Notification',
  properties: {
    /** A hash of event, template and recipient. */
    id: key(text()),
    /** Those of one batch are sent by one workflow. */
    batch: uuid(),
    channel: text(),
    template: text(),
    medium: text<Medium>(),
    recipient: text(),
    orderId: maybe(uuid()),
    subject: maybe(text()),
    body: text(),
    html: maybe(text()),
    status: text<'PENDING' | 'SENT' | 'FAILED'>(),
    attempts: integer(),
    dueAt: timestamp(),
    error: maybe(text()),
    delivery: maybe(text()),
    providerId: maybe(text()),
    createdAt: timestamp(),
    sentAt: maybe(timestamp()),
  },
  indexes: [
    { properties: 'batch' },
    { properties: 'recipient' },
    { properties: 'orderId' },
    { properties: 'createdAt' },
  ],
});
export type Notification = InferEntity<typeof Notification>;

/** A link that was mailed. Each try at sending makes a new token, since none is kept. */
export const PasswordReset = defineEntity({
  name: 'PasswordReset',
  properties: {
    tokenHash: key(text()),
    requestId: uuid(),
    userId: reference(User, 'user_id', 'cascade'),
    expiresAt: timestamp(),
  },
  indexes: [{ properties: 'userId' }],
});
