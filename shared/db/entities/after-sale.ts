import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import type { ClaimPhoto, ClaimStatus, ReturnStatus } from '../../after-sale/messages.js';
import type { Line } from '../../checkout/types.js';
import {
  createdAt,
  flag,
  json,
  key,
  maybe,
  numeric,
  reference,
  serial,
  text,
  timestamp,
  uuid,
} from '../columns.js';
import { Order } from './orders.js';

const requestColumns = () => ({
  /** A keyed hash of the order and the idempotency key. */
  id: key(text()),
  fingerprint: text(),
  number: serial(),
  orderId: reference(Order, 'order_id'),
  lines: json<Line[]>(),
  reason: text(),
  description: maybe(text()),
  /** What staff told the buyer with their decision. */
  note: maybe(text()),
  createdAt: createdAt(),
});

export const Claim = defineEntity({
  name: 'Claim',
  properties: {
    ...requestColumns(),
    status: text<ClaimStatus>(),
    photos: json<ClaimPhoto[]>(),
    /** Set in the transaction that issues it and places the replacement. */
    credit: maybe(numeric()),
    replacementId: maybe(uuid()),
    /** Why there is no replacement. */
    replacementProblem: maybe(text()),
  },
  indexes: [{ properties: 'orderId' }, { properties: ['status', 'number'] }],
});
export type Claim = InferEntity<typeof Claim>;

export const Return = defineEntity({
  name: 'Return',
  tableName: 'sales_return',
  properties: {
    ...requestColumns(),
    status: text<ReturnStatus>(),
    toStoreCredit: flag(),
    /** Set on approval. */
    sendBy: maybe(timestamp()),
    receivedLines: maybe(json<Line[]>()),
    restocked: maybe(flag()),
    refund: maybe(numeric()),
  },
  indexes: [{ properties: 'orderId' }, { properties: ['status', 'number'] }],
});
export type Return = InferEntity<typeof Return>;
