import type { Line } from '../checkout/types.js';
import type { Amount } from '../money/money.js';
import type { TrackingStatus } from '../shipping/tracking.js';

/** An order as it stood when the event happened. */
export interface EventOrder {
  id: string;
  number: string;
  state: string;
  paymentStatus: string;
  email: string;
  customerId?: string;
  account?: string;
  location?: string;
  currency: string;
  grandTotal: Amount;
}

interface Request {
  id: string;
  lines: Line[];
  reason: string;
}

interface Shipment {
  id: string;
  lines: Line[];
  carrier?: string;
  trackingNumber?: string;
  trackingUrl?: string;
}

interface Approval {
  /** ISO 8601. */
  expiresAt: string;
}

interface Invoice {
  /** ISO 8601. */
  dueAt: string;
  balance: Amount;
  poNumber?: string;
}

export interface AccountRequestEvent {
  id: string;
  number: string;
  email: string;
  customerId: string;
  companyName: string;
  account?: string;
  changes?: Array<{ subject: string; before?: string; after?: string }>;
  message?: string;
  note?: string;
}

/** What each event says beside its order. Webhooks carry these keys, so they only ever grow. */
export interface EventData {
  'order.placed': object;
  'order.modified': object;
  'order.state_changed': { from: string; to: string };
  'order.cancelled': object;
  'shipment.created': Shipment;
  'shipment.tracking_updated': Shipment & { status: TrackingStatus; detail?: string; notifyBuyer: boolean };
  'refund.granted': { id: string; amount: Amount; creditAmount: Amount; lines: Line[] };
  'claim.submitted': Request;
  'claim.rejected': Request & { note?: string };
  'claim.completed': Request & { credit: Amount; replacementNumber?: string };
  'claim.replacement_failed': Request & { credit: Amount; cause: string };
  'return.requested': Request;
  'return.approved': Request & { note?: string };
  'return.rejected': Request & { note?: string };
  'return.completed': Request & { amount: Amount };
  'approval.requested': Approval;
  'approval.reminded': Approval;
  'approval.granted': { note?: string };
  'approval.denied': { note?: string };
  'approval.expired': object;
  'invoice.due_soon': Invoice;
  'invoice.overdue': Invoice;
  'invoice.paid': object;
  'recurring_order.failed': { id: string; email: string; customerId: string; cause: string };
  'registration.submitted': AccountRequestEvent;
  'registration.approved': AccountRequestEvent;
  'registration.rejected': AccountRequestEvent;
  'registration.withdrawn': AccountRequestEvent;
  'account_change.submitted': AccountRequestEvent;
  'account_change.approved': AccountRequestEvent;
  'account_change.rejected': AccountRequestEvent;
  'account_change.withdrawn': AccountRequestEvent;
}

export type EventType = keyof EventData;

export const EVENT_DESCRIPTIONS: Record<EventType, string> = {
  'order.placed': 'An order was placed',
  'order.modified': 'An order was edited',
  'order.state_changed': 'An order moved to another state',
  'order.cancelled': 'An order was cancelled',
  'shipment.created': 'Goods were shipped',
  'shipment.tracking_updated': "A shipment's tracking status changed",
  'refund.granted': 'A refund was granted',
  'claim.submitted': 'A buyer submitted a claim',
  'claim.rejected': 'Staff rejected a claim',
  'claim.completed': 'An approved claim was settled',
  'claim.replacement_failed': "A claim's replacement could not be placed",
  'return.requested': 'A buyer asked to return goods',
  'return.approved': 'Staff approved a return',
  'return.rejected': 'Staff rejected a return',
  'return.completed': 'Returned goods were received and refunded',
  'approval.requested': "An order is above its buyer's spending limit",
  'approval.reminded': 'An order still waits for approval',
  'approval.granted': 'An order was approved',
  'approval.denied': 'An order was not approved',
  'approval.expired': 'Nobody decided on an order in time',
  'invoice.due_soon': 'An invoice will soon be due',
  'invoice.overdue': 'An invoice is overdue',
  'invoice.paid': 'An invoice is paid in full',
  'recurring_order.failed': 'A recurring order could not be placed',
  'registration.submitted': 'A business applied for an account',
  'registration.approved': 'Staff approved a registration, and the account was created',
  'registration.rejected': 'Staff rejected a registration',
  'registration.withdrawn': 'An applicant withdrew a registration',
  'account_change.submitted': 'An account asked for a change to its details',
  'account_change.approved': 'Staff approved a change to an account',
  'account_change.rejected': 'Staff rejected a change to an account',
  'account_change.withdrawn': 'An account withdrew a change',
};

export const EVENT_TYPES = Object.keys(EVENT_DESCRIPTIONS) as EventType[];

export type StoreEvent<Type extends EventType = EventType> = {
  [One in Type]: {
    id: string;
    type: One;
    channel: string;
    /** Missing only where the event is about none. */
    order?: EventOrder;
    data: EventData[One];
    /** ISO 8601. */
    occurredAt: string;
  };
}[Type];

export const DISPATCH_WORKFLOW = 'dispatchEventsWorkflow';
