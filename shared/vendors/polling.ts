import type { Schedule } from '../extensions/work.js';
import type { ShippingCarrierStrategy } from '../strategies/shipping.js';

interface PollSettings {
  tracking_poll_enabled: boolean;
  poll_interval_minutes: number;
}

/** An `everyMinutes` for a carrier: the shortest interval among its providers that poll. */
export const pollingMinutes =
  <Config extends PollSettings>(carrier: ShippingCarrierStrategy<Config>): Schedule['everyMinutes'] =>
  (_config, { providersOf }) => {
    const polled = providersOf(carrier).filter(({ config }) => config.tracking_poll_enabled);
    return polled.length > 0 && Math.min(...polled.map(({ config }) => config.poll_interval_minutes));
  };
