import { defineSignal } from '@temporalio/workflow';
import type { Caller } from '../auth/caller.js';
import type { ApprovalPlan } from '../b2b/approval.js';
import type { OfflinePlan } from '../b2b/offline.js';
import type { Outcome } from '../problems.js';
import type { Counter } from '../rates/messages.js';
import type { AgeResult } from '../strategies/age.js';
import type { Viewer } from '../strategies/compliance.js';
import type { StoredFraudVerdict } from '../strategies/fraud.js';
import type { CheckoutInput, PurchaseInput } from './input.js';
import type { BuyerAction, Device, Quote, ShippingOption } from './types.js';

export interface CheckoutRequest {
  id: string;
  fingerprint: string;
  channel: string;
  caller: Caller;
  device: Device;
  input: CheckoutInput;
}

export interface PaymentPlan {
  method: string;
  first: 'authorization' | 'charge';
  /** The method takes the money at once: by the charge, or by a capture once every check has passed. */
  capturesAtOnce: boolean;
  /** A saved card, or the one that `newCard` has the gateway keep. */
  cardId?: string;
  newCard?: 'for_this_order' | 'saved';
  initiator: 'buyer' | 'merchant';
  cardBrands?: string[];
  requiresCvv: boolean;
}

/** Which steps this checkout needs. It is decided once, with the quote. */
export interface CheckoutPlan {
  orderId: string;
  /** Missing where no gateway has anything to take. */
  payment?: PaymentPlan;
  /** What a decline counts against. */
  declineCounters?: Counter[];
  offline?: OfflinePlan;
  approval?: ApprovalPlan;
  poNumber?: string;
  scoresCheckout: boolean;
  checksAge: boolean;
  scoresPayment: boolean;
  actionTimeoutMs: number;
}

export interface Verdicts {
  checkout?: StoredFraudVerdict;
  payment?: StoredFraudVerdict;
  /** By round: the first is the check without the buyer, and each later one is of an answer of theirs. */
  age?: Record<number, AgeResult>;
}

export interface PendingAction extends BuyerAction {
  step: 'payment' | 'age';
  /** Counts the buyer's answers, so that a repeated one is not taken for the answer to the next question. */
  round: number;
}

export const buyerReturned = defineSignal<[{ round: number; response: string }]>('buyerReturned');

export type CheckoutWorkflow = (request: CheckoutRequest) => Promise<Outcome<{ orderNumber: string }>>;
export const CHECKOUT_WORKFLOW = 'checkoutWorkflow';
export const checkoutWorkflowId = (id: string): string => `checkout-${id}`;

export interface QuoteRequest {
  carrierWaitMs?: number;
  channel: string;
  caller: Caller;
  input: PurchaseInput & Pick<CheckoutInput, 'byStaff'>;
  /** The id of the order that the input would change. */
  editOf?: string;
  /** Where the caller says they are, for as long as they give no address. */
  place?: Viewer['place'];
}

export interface PaymentOption {
  code: string;
  name: string;
  gateway: string;
  requiresCvv: boolean;
  requiresBillingAddress: boolean;
  cardBrands?: string[];
  canSaveCard: boolean;
  cardNotice?: string;
  clientConfig: Record<string, unknown>;
}

export interface QuoteWithOptions extends Quote {
  shippingOptions: ShippingOption[];
  pendingShippingMethods?: string[];
  paymentOptions: PaymentOption[];
  needsApproval: boolean;
}

export const QUOTE_WORKFLOW = 'quoteWorkflow';
