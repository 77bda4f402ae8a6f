import { Decimal, type Address, type OrderDetails } from 'pawl/extension';
import { pacificTime } from './v1.js';

/** A warehouse sees `awaiting_shipment` only where Pawl would accept the shipment. */
function statusOf({ state, whyNotShip, lines, shipments }: OrderDetails) {
  if (lines.every(({ toShip }) => toShip === 0) && shipments.length > 0) return 'shipped';
  if (state === 'Cancelled' || lines.every(({ toShip }) => toShip === 0)) return 'cancelled';
  if (state === 'Refunded') return shipments.length > 0 ? 'shipped' : 'cancelled';
  if (state === 'AwaitingPayment') return 'awaiting_payment';
  return whyNotShip ? 'on_hold' : 'awaiting_shipment';
}

const addressOf = ({ name, line1, line2, city, state, postalCode, country }: Address) => ({
  name,
  street1: line1,
  street2: line2,
  city,
  state,
  postalCode,
  country,
});

/** The order as ShipStation takes it. An open one lists only what is still to be shipped. */
export function orderBody(order: OrderDetails, shipTo: Address) {
  const orderStatus = statusOf(order);
  const isOpen = orderStatus !== 'shipped' && orderStatus !== 'cancelled';
  const items = order.lines
    .map(({ sku, name, quantity, toShip, unitPrice, weightGrams }) => ({
      lineItemKey: sku,
      sku,
      name,
      quantity: isOpen ? toShip : quantity,
      unitPrice: Number(unitPrice),
      weight: { value: weightGrams, units: 'grams' },
    }))
    .filter(({ quantity }) => quantity > 0);
  const adjustments = [
    { name: 'Discount', amount: new Decimal(order.discountTotal).negated() },
    { name: 'Fees', amount: new Decimal(order.feeTotal) },
  ]
    .filter(({ amount }) => !amount.isZero())
    .map(({ name, amount }) => ({ name, quantity: 1, unitPrice: amount.toNumber(), adjustment: true }));
  return {
    // ShipStation updates the order that has this key, and so never makes a second.
    orderKey: order.id,
    orderNumber: order.number,
    orderDate: pacificTime(order.placedAt),
    orderStatus,
    customerEmail: order.email,
    billTo: addressOf(order.billingAddress ?? shipTo),
    shipTo: addressOf(shipTo),
    items: [...items, ...adjustments],
    amountPaid: ['authorized', 'captured', 'partially_refunded', 'not_required'].includes(order.paymentStatus)
      ? Number(order.grandTotal)
      : 0,
    taxAmount: Number(order.taxTotal),
    shippingAmount: Number(order.shippingTotal),
    requestedShippingService: order.shipping?.name,
  };
}
