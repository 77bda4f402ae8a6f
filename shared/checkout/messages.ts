import type { Caller } from '../auth/caller.js';
import type { Outcome } from '../problems.js';
import type { CheckoutInput, PurchaseInput } from './input.js';
import type { Device, Quote, ShippingOption } from './types.js';

export interface CheckoutRequest {
  id: string;
  fingerprint: string;
  channel: string;
  caller: Caller;
  device: Device;
  input: CheckoutInput;
}

/** Which steps this checkout needs. It is decided once, with the quote. */
export interface CheckoutPlan {
  orderId: string;
  /** Missing where there is nothing to pay. */
  payment?: {
    method: string;
    first: 'authorization' | 'charge';
    /** The method takes the money at once, but the first movement only authorizes. */
    thenCapture: boolean;
  };
}

export type CheckoutWorkflow = (request: CheckoutRequest) => Promise<Outcome<{ orderNumber: string }>>;
export const CHECKOUT_WORKFLOW = 'checkoutWorkflow';
export const checkoutWorkflowId = (id: string): string => `checkout-${id}`;

export interface QuoteRequest {
  channel: string;
  caller: Caller;
  input: PurchaseInput;
}

export interface PaymentOption {
  code: string;
  name: string;
  gateway: string;
  requiresCvv: boolean;
  requiresBillingAddress: boolean;
  cardBrands?: string[];
  clientConfig: Record<string, unknown>;
}

export interface QuoteWithOptions extends Quote {
  shippingOptions: ShippingOption[];
  paymentOptions: PaymentOption[];
}

export type QuoteWorkflow = (request: QuoteRequest) => Promise<Outcome<QuoteWithOptions>>;
export const QUOTE_WORKFLOW = 'quoteWorkflow';
