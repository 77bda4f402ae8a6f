import type { Cart } from '../../shared/db/entities/index.js';
import { refuse } from '../../shared/problems.js';

const WHY_CLOSED = {
  checking_out: 'A checkout of this cart is in progress.',
  ordered: 'This cart has been ordered already.',
  expired: 'This cart has expired. Start a new one.',
};

export function assertCartOpen({ status }: Cart): void {
  if (status !== 'open') refuse('INVALID_STATE', WHY_CLOSED[status], 'cartId');
}
