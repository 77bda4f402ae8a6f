import { refuse, type ActivityContext } from 'pawl/extension';
import { allowedCarriers, carrier } from './carrier.js';
import { quoteFreight } from './client.js';
import { KNOWN_CARRIERS } from './known-carriers.js';

const SAMPLE = { freightClass: '70', totalWeight: 500, length: 48, width: 40, height: 48, pieces: 1 };

/** Most carriers are regional, and nothing at Priority1 lists them. */
const ROUTES: Array<[string, string]> = [
  ['90021', '07105'], // Los Angeles to Newark
  ['60632', '75212'], // Chicago to Dallas
  ['30318', '33166'], // Atlanta to Miami
  ['98108', '95691'], // Seattle to Sacramento
  ['02128', '15201'], // Boston to Pittsburgh
  ['55413', '43228'], // Minneapolis to Columbus
  ['80216', '85043'], // Denver to Phoenix
];

/** Staff set a provider up before they enable it. */
function settingsOf(code: string | undefined, { providersOf }: ActivityContext) {
  const [found, other] = providersOf(carrier, { disabledToo: true }).filter(
    (provider) => !code || provider.code === code,
  );
  if (other) refuse('INVALID_INPUT', 'This channel has several Priority1 providers. Name one.', 'provider');
  return found?.config ?? refuse('NOT_FOUND', 'This channel has no such Priority1 provider.', 'provider');
}

export const activities = {
  async quoteSample(provider: string | undefined, context: ActivityContext) {
    const settings = settingsOf(provider, context);
    const quotes = await quoteFreight(
      settings,
      [settings.origin_postal_code, '60632'],
      [SAMPLE],
      context.signal,
    );
    return { rateCount: quotes.length };
  },

  async quoteRoutes(provider: string | undefined, context: ActivityContext) {
    const settings = settingsOf(provider, context);
    const answers = await Promise.allSettled(
      ROUTES.map((route) => quoteFreight(settings, route, [SAMPLE], context.signal)),
    );
    const failures = answers.filter((answer) => answer.status === 'rejected');
    if (failures.length === ROUTES.length) throw failures[0]!.reason;
    const quoted = new Map(
      answers
        .flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []))
        .map(({ carrierCode, carrierName }) => [carrierCode, carrierName]),
    );
    const allowed = allowedCarriers(settings);
    const codes = new Set([...Object.keys(KNOWN_CARRIERS), ...quoted.keys(), ...allowed]);
    const carriers = [...codes].sort().map((scac) => ({
      scac,
      name: quoted.get(scac) || KNOWN_CARRIERS[scac] || scac,
      quoted: quoted.has(scac),
      allowed: allowed.length === 0 || allowed.includes(scac),
    }));
    return { carriers, failedRoutes: failures.length };
  },
};
