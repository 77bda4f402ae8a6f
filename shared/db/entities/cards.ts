import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import type { Actor } from '../../auth/caller.js';
import type { Problem } from '../../problems.js';
import type { CardDetails, CardHandle } from '../../strategies/payment.js';
import { createdAt, flag, json, key, maybe, reference, text, uuid } from '../columns.js';
import { PaymentMethod } from './settings.js';

/** A card that a gateway keeps. The row is committed before the gateway hears of it. */
export const Card = defineEntity({
  name: 'Card',
  properties: {
    id: key(uuid()),
    method: reference(PaymentMethod, 'method'),
    channel: text(),
    status: text<'keeping' | 'kept' | 'refused' | 'deleted'>(),
    handle: maybe(json<CardHandle>()),
    details: json<CardDetails>(),
    refusal: maybe(json<Problem>()),
    /** Otherwise it is kept only for as long as an order needs it. */
    saved: flag(),
    isDefault: flag(),
    /** It belongs to an account, and perhaps one location of it, or else to a customer. */
    account: maybe(text()),
    location: maybe(text()),
    customerId: maybe(uuid()),
    createdAt: createdAt(),
  },
  indexes: [{ properties: 'account' }, { properties: 'customerId' }],
});
export type Card = InferEntity<typeof Card>;

/** Staff's charge of a saved card, apart from any order. Its id owns the transactions. */
export const CardCharge = defineEntity({
  name: 'CardCharge',
  properties: {
    id: key(uuid()),
    cardId: reference(Card, 'card_id'),
    description: maybe(text()),
    actor: json<Actor>(),
    createdAt: createdAt(),
  },
  indexes: [{ properties: 'cardId' }],
});
export type CardCharge = InferEntity<typeof CardCharge>;
