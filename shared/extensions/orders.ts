import type { Address } from '../addresses/address.js';
import type { Line, Totals } from '../checkout/types.js';
import type { EventOrder } from '../events/types.js';
import type { Amount } from '../money/money.js';
import type { Goods } from '../shipping/parcel.js';
import type { Tracking } from '../shipping/tracking.js';

export interface OrderDetailsLine extends Line, Goods {
  name: string;
  unitPrice: Amount;
  /** The units that wait to be shipped. None of goods that are not shipped. */
  toShip: number;
}

export interface OrderShipment {
  id: string;
  lines: Line[];
  carrier?: string;
  trackingNumber?: string;
  trackingUrl?: string;
  tracking?: Tracking;
  /** ISO 8601. */
  shippedAt: string;
}

/** An order as it stands now. Weights and dimensions are today's. */
export interface OrderDetails extends EventOrder, Totals {
  /** ISO 8601. */
  placedAt: string;
  poNumber?: string;
  shippingAddress?: Address;
  billingAddress?: Address;
  /** What the buyer chose. `provider` and `service` are set where it was a carrier's rate. */
  shipping?: { code: string; name: string; provider?: string; service?: string };
  lines: OrderDetailsLine[];
  shipments: OrderShipment[];
  /** Why nothing can be shipped now. Missing where something can. */
  whyNotShip?: string;
}

export interface NewShipment {
  /** An order gets one shipment for each key, however often it is sent. */
  key: string;
  /** Without them, all that is left. */
  lines?: Line[];
  carrier?: string;
  trackingNumber?: string;
  trackingUrl?: string;
}

export interface TrackingUpdate extends Tracking {
  trackingUrl?: string;
  /** Where the status changes, the buyer is sent the template `shipment_tracking_updated`. */
  notifyBuyer?: boolean;
}

/** The orders of an activity's channel. Any other is refused with NOT_FOUND. Each call is safe to repeat. */
export interface Orders {
  read(orderId: string): Promise<OrderDetails>;
  /** Ships goods as `fulfillOrder` does, with the same refusals, and gives the shipment's id. */
  ship(orderId: string, shipment: NewShipment): Promise<string>;
  /** An update that is older than the shipment's status changes nothing. */
  track(shipmentId: string, update: TrackingUpdate): Promise<void>;
  /** Lists the order under "needs attention", once for each key. Say what staff should do. */
  flag(orderId: string, key: string, message: string): Promise<void>;
  /** Takes that item off the list. */
  unflag(orderId: string, key: string): Promise<void>;
}
