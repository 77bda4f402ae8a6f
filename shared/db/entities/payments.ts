import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import type { Actor } from '../../auth/caller.js';
import type { BuyerAction } from '../../checkout/types.js';
import type { TransactionStatus, TransactionType } from '../../payments/ledger.js';
import type { CardDetails } from '../../strategies/payment.js';
import {
  createdAt,
  integer,
  json,
  key,
  maybe,
  numeric,
  reference,
  text,
  timestamp,
  uuid,
} from '../columns.js';
import { PaymentMethod } from './settings.js';

/** What the gateway said beside yes or no. */
export interface TransactionDetails {
  card?: CardDetails;
  cvv?: 'match' | 'mismatch' | 'missing';
  avs?: string;
  passed3dSecure?: boolean;
  filters?: string[];
  action?: BuyerAction;
  failure?: 'declined' | 'error';
  message?: string;
}

/**
 * One movement of money. The row is committed before the gateway hears of it.
 * While it is pending, `sends` tells whether it is only queued (0) or its outcome is unknown.
 */
export const PaymentTransaction = defineEntity({
  name: 'PaymentTransaction',
  properties: {
    /** Also the reference that the gateway is given. */
    id: key(text()),
    /** The order that it pays for, which may never be placed, or the staff charge. */
    ownerId: uuid(),
    /** The authorization or charge that it follows. */
    parentId: maybe(text()),
    type: text<TransactionType>(),
    status: text<TransactionStatus>(),
    amount: numeric(),
    currency: text(),
    channel: text(),
    method: reference(PaymentMethod, 'method'),
    /** The kept card that an authorization or a charge is made on, and who asked for that. */
    cardId: maybe(uuid()),
    initiator: maybe(text<'buyer' | 'merchant'>()),
    gatewayId: maybe(text()),
    details: json<TransactionDetails>(),
    expiresAt: maybe(timestamp()),
    sends: integer(),
    firstSentAt: maybe(timestamp()),
    /** A queued movement waits until then. One that was sent may be in flight until then. */
    notBefore: timestamp(),
    /** How often this void or refund has failed before. */
    failures: integer(),
    /** Who caused it, until the order's timeline has told of its outcome. */
    announceAs: maybe(json<Actor>()),
    createdAt: createdAt(),
  },
  indexes: [
    { properties: 'ownerId' },
    { properties: 'gatewayId' },
    { properties: 'cardId' },
    { properties: 'createdAt' },
  ],
});
export type PaymentTransaction = InferEntity<typeof PaymentTransaction>;
