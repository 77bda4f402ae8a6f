import { addressText } from '../../shared/addresses/address.js';
import type { Line } from '../../shared/checkout/types.js';
import type { Order, OrderLine } from '../../shared/db/entities/index.js';
import type { AccountRequestEvent, StoreEvent } from '../../shared/events/types.js';
import { Decimal, toAmount, type Amount } from '../../shared/money/money.js';
import type { Values } from '../../shared/notifications/variables.js';
import { TRACKING_STATUSES } from '../../shared/shipping/tracking.js';

/** The keys of `EventData` that templates show. */
interface Details {
  from?: string;
  lines?: Line[];
  carrier?: string;
  trackingNumber?: string;
  trackingUrl?: string;
  amount?: Amount;
  credit?: Amount;
  creditAmount?: Amount;
  reason?: string;
  note?: string;
  replacementNumber?: string;
  cause?: string;
  expiresAt?: string;
  dueAt?: string;
  balance?: Amount;
  poNumber?: string;
}

const onOneLine = (text?: string) => text?.replaceAll('\n', ', ') ?? 'none';

const valuesOfRequest = ({
  id,
  email,
  companyName,
  message,
  note,
  changes,
}: AccountRequestEvent): Values => ({
  requestId: id,
  requesterEmail: email,
  companyName,
  message,
  note,
  changes: changes?.map(({ subject, before, after }) => ({
    subject,
    before: onOneLine(before),
    after: onOneLine(after),
  })),
});

/** Lines and totals are all as the order stands now, so that they add up. */
export function valuesOf(event: StoreEvent, order: Order | undefined, orderLines: OrderLine[]): Values {
  if ('companyName' in event.data) return valuesOfRequest(event.data);
  const details: Details = event.data;
  if (!order) return { cause: details.cause };

  const shown = (amount: Amount) => `${toAmount(amount, order.currency)} ${order.currency}`;
  const unlessZero = (amount?: Amount) =>
    amount && !new Decimal(amount).isZero() ? shown(amount) : undefined;
  const names = new Map(orderLines.map(({ sku, name }) => [sku, name]));
  const row = ({ sku, quantity }: Line) => ({ sku, name: names.get(sku) ?? sku, quantity: `${quantity}` });
  const state = event.order?.state;
  return {
    orderId: order.id,
    orderNumber: order.number,
    orderState: state,
    awaitsApproval: state === 'PendingApproval',
    buyerEmail: order.email,
    shippingAddress: order.shippingAddress && addressText(order.shippingAddress),
    orderLines: orderLines.map((line) => ({ ...row(line), unitPrice: shown(line.unitPrice) })),
    subtotal: shown(order.subtotal),
    discountTotal: unlessZero(order.discountTotal),
    shippingTotal: unlessZero(order.shippingTotal),
    feeTotal: unlessZero(order.feeTotal),
    taxTotal: unlessZero(order.taxTotal),
    pricesIncludeTax: order.pricesIncludeTax,
    grandTotal: shown(order.grandTotal),
    previousState: details.from,
    lines: details.lines?.map(row),
    carrier: details.carrier,
    trackingNumber: details.trackingNumber,
    trackingUrl: details.trackingUrl,
    ...(event.type === 'shipment.tracking_updated' && {
      trackingStatus: TRACKING_STATUSES[event.data.status],
      trackingDetail: event.data.detail,
    }),
    amount: details.amount && shown(details.amount),
    // A claim's credit pays for its replacement at once, and the buyer keeps none of it.
    credit: details.replacementNumber ? undefined : unlessZero(details.credit ?? details.creditAmount),
    reason: details.reason,
    note: details.note,
    replacementNumber: details.replacementNumber,
    cause: details.cause,
    expiresAt: details.expiresAt && `${details.expiresAt.slice(0, 16).replace('T', ' ')} UTC`,
    dueDate: details.dueAt?.slice(0, 10),
    balance: details.balance && shown(details.balance),
    poNumber: details.poNumber,
  };
}
