import { vendorHttp, z } from 'pawl/extension';
import type { Config } from './config.js';
import type { Pallet } from './pallets.js';

const HOSTS = { dev: 'https://dev-api.priority1.com', live: 'https://api.priority1.com' };

const rateQuote = z.object({
  carrierCode: z.string().trim().toUpperCase().min(1),
  carrierName: z.string().nullish(),
  serviceLevel: z.string().nullish(),
  transitDays: z.int().min(0).nullish().catch(undefined),
  rateQuoteDetail: z.object({ total: z.number() }),
});
// One carrier's odd quote does not cost the others theirs.
const reply = z.object({ rateQuotes: z.array(rateQuote.nullable().catch(null)).nullable() });

function pickupDate(leadDays: number): string {
  const day = new Date();
  const isWeekend = () => [0, 6].includes(day.getUTCDay());
  for (let left = leadDays; left > 0 || isWeekend();) {
    day.setUTCDate(day.getUTCDate() + 1);
    if (!isWeekend()) left--;
  }
  return `${day.toISOString().slice(0, 10)}T00:00:00`;
}

/** The carriers' offers between two ZIP codes, cheapest first. */
export async function quoteFreight(
  settings: Config,
  [from, to]: [string, string],
  pallets: Pallet[],
  signal: AbortSignal,
) {
  const { rateQuotes } = await vendorHttp({
    vendor: 'Priority1',
    baseUrl: settings.base_url ?? HOSTS[settings.environment],
    headers: { 'x-api-key': settings.api_key },
    timeoutMs: settings.api_timeout * 1000,
    signal,
  })({
    path: '/v2/ltl/quotes/rates',
    json: {
      originZipCode: from,
      destinationZipCode: to,
      pickupDate: pickupDate(settings.pickup_lead_days),
      items: pallets.map((pallet) => ({
        ...pallet,
        packagingType: 'Pallet',
        units: 1,
        isStackable: false,
        isHazardous: false,
        isUsed: false,
        isMachinery: false,
      })),
      // Priority1 must stop waiting for its carriers while we still wait for it.
      apiConfiguration: { timeout: Math.max(1, Math.floor(settings.api_timeout * 0.7)) },
    },
    reply,
  });
  return (rateQuotes ?? [])
    .flatMap((quote) => (quote && quote.rateQuoteDetail.total > 0 ? [quote] : []))
    .sort((a, b) => a.rateQuoteDetail.total - b.rateQuoteDetail.total);
}
