import type { Address } from '../addresses/address.js';
import type { Caller } from '../auth/caller.js';
import type { Amount } from '../money/money.js';
import type { CardOwner } from './access.js';

export interface NewCard {
  id: string;
  channel: string;
  caller: Caller;
  owner: CardOwner;
  method: string;
  token: string;
  email?: string;
  billingAddress?: Address;
  makeDefault?: boolean;
}

export interface CardChargeRequest {
  /** From the idempotency key. */
  id: string;
  fingerprint: string;
  channel: string;
  caller: Caller;
  cardId: string;
  amount: Amount;
  description?: string;
}

export const SAVE_CARD_WORKFLOW = 'saveCardWorkflow';
export const DELETE_CARD_WORKFLOW = 'deleteCardWorkflow';
export const CHARGE_CARD_WORKFLOW = 'chargeCardWorkflow';

export const discardWorkflowId = (cardId: string): string => `discard-card-${cardId}`;
