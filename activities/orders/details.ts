import { Fulfillment, Variant, type Order } from '../../shared/db/entities/index.js';
import { readPayments } from '../../shared/db/reads/payments.js';
import type { OrderDetails } from '../../shared/extensions/orders.js';
import { unitsToShip } from '../../shared/orders/actions.js';
import { whyNot } from '../../shared/orders/process.js';
import type { Scope } from '../../shared/runtime/scope.js';
import { snapshotOf } from '../events/publish.js';
import { readLines } from './order-row.js';

export async function readOrderDetails(scope: Scope, order: Order): Promise<OrderDetails> {
  const { db } = scope;
  const { id: orderId, shipping, subtotal, discountTotal, shippingTotal, feeTotal, taxTotal } = order;
  const lines = await readLines(db, orderId);
  const variants = await db.find(Variant, { id: lines.map(({ variantId }) => variantId) });
  const variantsById = new Map(variants.map((variant) => [variant.id, variant]));
  const shipments = await db.find(Fulfillment, { orderId }, { orderBy: { createdAt: 'asc' } });
  return {
    ...snapshotOf(order),
    subtotal,
    discountTotal,
    shippingTotal,
    feeTotal,
    taxTotal,
    placedAt: order.placedAt.toISOString(),
    poNumber: order.poNumber,
    shippingAddress: order.shippingAddress,
    billingAddress: order.billingAddress,
    shipping: shipping && { code: shipping.code, name: shipping.name, ...shipping.carrier },
    lines: lines.map((line) => {
      const { sku, name, quantity, unitPrice } = line;
      const { requiresShipping, weightGrams, lengthMm, widthMm, heightMm } = variantsById.get(
        line.variantId,
      )!;
      const toShip = requiresShipping ? unitsToShip(line) : 0;
      return { sku, name, quantity, unitPrice, toShip, weightGrams, lengthMm, widthMm, heightMm };
    }),
    shipments: shipments.map(({ id, lines, carrier, trackingNumber, trackingUrl, tracking, createdAt }) => ({
      id,
      lines,
      carrier,
      trackingNumber,
      trackingUrl,
      tracking,
      shippedAt: createdAt.toISOString(),
    })),
    whyNotShip: await whyNot(scope, 'fulfill', { order, lines, payments: await readPayments(db, orderId) }),
  };
}
