import { addressKeys } from '../../shared/addresses/address.js';
import { CarrierQuote, type ShippingProvider } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { DAY_MS } from '../../shared/durations.js';
import type { Amount } from '../../shared/money/money.js';
import type { Scope } from '../../shared/runtime/scope.js';
import type { Consignment, ShippingRate } from '../../shared/strategies/shipping.js';
import { askCarrier, type CarrierRequest } from './ask-carrier.js';

const RATES_HOLD_MS = 10 * 60_000;
/** A fallback is honoured as long as any rate, but a new quote soon tries the carrier again. */
const FALLBACK_OFFERED_MS = 60_000;
/** An older quote is taken to be of an earlier purchase. */
const REMEMBERED_MS = DAY_MS;

export interface CarrierRate extends ShippingRate {
  /** What the same service cost in the quote that this one replaces. */
  earlierAmount?: Amount;
}

const underWay = new Map<string, Promise<CarrierRate[]>>();

/** Joins the work that this process is doing under that key, or else starts it. */
function joined(key: string, work: () => Promise<CarrierRate[]>): Promise<CarrierRate[]> {
  const running = underWay.get(key) ?? work().finally(() => underWay.delete(key));
  underWay.set(key, running);
  return running;
}

/** Without the name, which a storefront may not have yet when it asks for rates. */
const factsOf = ({ address, items }: Consignment) => [
  addressKeys(address),
  items
    .map(({ sku, quantity, weightGrams, lengthMm, widthMm, heightMm, traits }) =>
      JSON.stringify([sku, quantity, weightGrams, lengthMm, widthMm, heightMm, traits]),
    )
    .sort(),
];

async function askAndStore(scope: Scope, id: string, request: CarrierRequest): Promise<ShippingRate[]> {
  const { settings } = request;
  const answer = await askCarrier(scope, request);
  if (answer)
    await saveRows(scope.engine.db, CarrierQuote, [{ id, settings, ...answer, quotedAt: new Date() }]);
  return answer?.rates ?? [];
}

async function keptOrFresh(
  scope: Scope,
  id: string,
  request: CarrierRequest,
  final: boolean,
): Promise<CarrierRate[]> {
  const { settings } = request;
  const last = await scope.engine.db.findOne(CarrierQuote, {
    id,
    quotedAt: { $gt: new Date(Date.now() - REMEMBERED_MS) },
  });
  const holdsMs = last?.isFallback && !final ? FALLBACK_OFFERED_MS : RATES_HOLD_MS;
  if (last?.settings === settings && Date.now() - last.quotedAt.getTime() < holdsMs) return last.rates;

  const rates = await joined(`call ${id} ${settings}`, () => askAndStore(scope, id, request));
  return rates.map((rate) => ({
    ...rate,
    earlierAmount: last?.rates.find(({ service }) => service === rate.service)?.amount,
  }));
}

/** A provider's rates. They are kept in PostgreSQL, so every worker charges what any of them has quoted. */
export async function carrierRates(
  scope: Scope,
  provider: ShippingProvider,
  { address, items, weightGrams }: Consignment,
  { final }: { final: boolean },
): Promise<CarrierRate[]> {
  const { engine, channel } = scope;
  const carrier = engine.strategies.resolve('shippingCarrier', { channel, name: provider.carrierCode });
  if (!carrier) return [];
  const consignment = { address, items, weightGrams };
  const id = engine.keys.hash(
    'carrier quote',
    provider.code,
    channel.code,
    channel.currency,
    factsOf(consignment),
  );
  const settings = engine.keys.hash('carrier settings', provider.code, provider.config);
  // The read is shared too. A slow one of its own could miss both another method's call and the row that it left.
  return joined(`look ${id} ${settings} ${final}`, () =>
    keptOrFresh(scope, id, { provider, carrier, settings, consignment }, final),
  );
}
