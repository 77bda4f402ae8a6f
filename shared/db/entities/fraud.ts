import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import type { Actor } from '../../auth/caller.js';
import type { FraudMark } from '../../strategies/fraud.js';
import { createdAt, flag, json, key, maybe, reference, text, uuid } from '../columns.js';
import { Order } from './orders.js';

/** A mark that staff gave an order, and how far its report to the scorer has come. */
export const FraudFeedback = defineEntity({
  name: 'FraudFeedback',
  properties: {
    id: key(uuid()),
    orderId: reference(Order, 'order_id'),
    mark: text<FraudMark>(),
    note: maybe(text()),
    chargebackCode: maybe(text()),
    actor: json<Actor>(),
    /** The order's latest. */
    isCurrent: flag(),
    status: text<'pending' | 'sent' | 'not_sent' | 'failed'>(),
    scorer: maybe(text()),
    /** Why the last try failed. */
    error: maybe(text()),
    createdAt: createdAt(),
  },
  indexes: [{ properties: 'orderId' }],
});
export type FraudFeedback = InferEntity<typeof FraudFeedback>;
