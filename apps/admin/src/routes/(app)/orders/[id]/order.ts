import type { OrderDetailQuery } from '$graphql';
import { humanize } from '$lib/format';
import type { Action } from '$lib/orders/actions';
import { can } from '$lib/session';

export type Order = NonNullable<OrderDetailQuery['order']>;

/** Whether this user can do it to the order now. */
export function allows(order: Order, action: Action): boolean {
  const isReturnable = can('returns.manage') && order.lines.some((line) => line.returnableQuantity > 0);
  if (action === 'mark') return can('orders.mark_fraud');
  if (action === 'return') return isReturnable;
  if (action === 'claim') return isReturnable && order.claimForm !== null;
  return order.actions.includes(action);
}

export const describeUnits = (lines: Array<{ sku: string; quantity: number }>): string =>
  lines.map(({ sku, quantity }) => `${quantity} × ${sku}`).join(', ');

export const nameOfActor = ({ kind, email }: { kind: string; email: string | null }): string =>
  email ?? (kind === 'system' ? 'Pawl' : humanize(kind));

/** For a UnitsField: the lines that have such units, with all or none of them chosen. */
export const unitsOf = (
  { lines }: Order,
  count: 'unshippedQuantity' | 'refundableQuantity' | 'returnableQuantity',
  chosen: 'all' | 'none',
) =>
  lines
    .filter((line) => line[count] > 0)
    .map(({ sku, name, [count]: most }) => ({
      sku,
      name,
      most,
      quantity: (chosen === 'all' ? most : 0) as number | null,
    }));
