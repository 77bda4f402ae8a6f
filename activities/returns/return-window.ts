import { DAY_MS } from '../../shared/durations.js';
import type { ReturnProcessStrategy } from '../../shared/strategies/returns.js';

/** Buyers wait for staff, and only units that shipped within the window count. What staff enter is approved at once. */
export const returnWindow: ReturnProcessStrategy = {
  name: 'return_window',
  review({ lines, byStaff, windowDays, now }) {
    if (byStaff) return { decision: 'approve' };
    if (windowDays === 0) return { decision: 'refuse', message: 'This store takes no returns.' };
    const since = now.getTime() - windowDays * DAY_MS;
    const late = lines.find(
      ({ quantity, shipments }) =>
        quantity >
        shipments.reduce((units, one) => units + (one.shippedAt.getTime() >= since ? one.quantity : 0), 0),
    );
    if (!late) return { decision: 'review' };
    return {
      decision: 'refuse',
      message: `${late.sku} can be returned only within ${windowDays} days of shipping.`,
    };
  },
};
