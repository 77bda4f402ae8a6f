import { LRUCache } from 'lru-cache';
import type { CarrierQuote, ShippingProvider } from '../../shared/db/entities/index.js';
import { Decimal } from '../../shared/money/money.js';
import { ask, type Scope } from '../../shared/runtime/scope.js';
import type { Consignment, ShippingCarrierStrategy } from '../../shared/strategies/shipping.js';
import { VendorError } from '../../shared/vendors/error.js';
import { shippingRates } from './rates.js';

const USUAL_WAIT_MS = 10_000;
/** A quote's step has a minute, and tax comes after shipping. */
const LONGEST_WAIT_MS = 45_000;
const LONGEST_PAUSE_MS = 5 * 60_000;

/** The accounts whose vendor has said to come back later. */
const paused = new LRUCache<string, true>({ max: 1000 });

export interface CarrierRequest {
  provider: ShippingProvider;
  carrier: ShippingCarrierStrategy;
  /** A hash of the provider's settings. */
  settings: string;
  consignment: Consignment;
}

/** Cheapest first, and one for each service. */
function checked(answer: unknown) {
  const rates = shippingRates.parse(answer).sort((a, b) => new Decimal(a.amount).comparedTo(b.amount));
  return rates.filter((rate, index) => rates.findIndex(({ service }) => service === rate.service) === index);
}

/** The carrier's rates, or else its fallback. Undefined where it gives neither. */
export async function askCarrier(
  scope: Scope,
  { provider, carrier, settings, consignment }: CarrierRequest,
): Promise<Pick<CarrierQuote, 'rates' | 'isFallback'> | undefined> {
  const config = carrier.config.parse(provider.config);
  const timeoutMs = Math.min(carrier.timeoutMs?.(config) ?? USUAL_WAIT_MS, LONGEST_WAIT_MS);
  try {
    if (!paused.has(settings)) {
      const rates = await ask(scope, carrier, (context) => carrier.rates(consignment, context), {
        config,
        timeoutMs,
      });
      return { rates: checked(rates), isFallback: false };
    }
  } catch (err) {
    scope.engine.logger.error({ err, provider: provider.code }, 'A carrier gave no rates');
    if (err instanceof VendorError && err.retryAfterMs)
      paused.set(settings, true, { ttl: Math.ceil(Math.min(err.retryAfterMs, LONGEST_PAUSE_MS)) });
  }
  const rates = checked(
    await ask(scope, carrier, (context) => carrier.fallback?.(consignment, context) ?? [], { config }),
  );
  return rates.length > 0 ? { rates, isFallback: true } : undefined;
}
