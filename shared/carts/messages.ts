import { defineSignal, defineUpdate } from '@temporalio/workflow';
import type { Address } from '../addresses/address.js';
import type { Caller } from '../auth/caller.js';
import type { FeeChoice, Line } from '../checkout/types.js';
import type { Outcome } from '../problems.js';
import type { Viewer } from '../strategies/compliance.js';

interface CartDetails {
  email?: string;
  shippingAddress?: Address;
  billingAddress?: Address;
  shippingMethod?: string;
  coupons?: string[];
  feeChoices?: FeeChoice[];
  location?: string;
  useStoreCredit?: boolean;
}

export interface CartContents extends CartDetails {
  lines: Line[];
}

export type CartChange =
  | { type: 'create'; lines: Line[] }
  | { type: 'add'; lines: Line[] }
  /** A quantity of zero removes the line. */
  | { type: 'set'; lines: Line[] }
  | { type: 'details'; details: { [Key in keyof CartDetails]: CartDetails[Key] | null } };

export interface CartCommand {
  id: string;
  channel: string;
  caller: Caller;
  viewer: Viewer;
  change: CartChange;
}

export const changeCart = defineUpdate<Outcome<unknown>, [CartCommand]>('changeCart');
export const cartOrdered = defineSignal('cartOrdered');

export const CART_WORKFLOW = 'cartWorkflow';
export const cartWorkflowId = (cartId: string): string => `cart-${cartId}`;
