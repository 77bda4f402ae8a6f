import { defineUpdate } from '@temporalio/workflow';
import type { Address } from '../addresses/address.js';
import type { Caller } from '../auth/caller.js';
import type { Amount } from '../money/money.js';
import type { Outcome } from '../problems.js';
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
  ip?: string;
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

export interface ChargeRefundRequest {
  /** From the idempotency key. */
  id: string;
  fingerprint: string;
  caller: Caller;
  chargeId: string;
  /** All that is left, unless given. */
  amount?: Amount;
}

export const refundCharge = defineUpdate<Outcome<void>, [ChargeRefundRequest]>('refundCharge');

export const SAVE_CARD_WORKFLOW = 'saveCardWorkflow';
export const DELETE_CARD_WORKFLOW = 'deleteCardWorkflow';
export const CHARGE_CARD_WORKFLOW = 'chargeCardWorkflow';
export const CHARGE_REFUNDS_WORKFLOW = 'chargeRefundsWorkflow';

export const discardWorkflowId = (cardId: string): string => `discard-card-${cardId}`;
