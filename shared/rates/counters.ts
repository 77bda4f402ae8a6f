import type { Caller } from '../auth/caller.js';
import type { Engine } from '../runtime/engine.js';
import { clientAddress } from './client-address.js';
import type { Counter } from './messages.js';

/** By their settings. `most` is the default in production; development has none. */
const RATES = {
  PAWL_RATE_FAILED_SIGN_INS: { what: 'failed sign-ins from this network', most: 100, minutes: 15 },
  PAWL_RATE_DECLINES: { what: 'declined cards', most: 10, minutes: 60 },
  PAWL_RATE_DECLINES_BY_ADDRESS: { what: 'declined cards from this network', most: 50, minutes: 60 },
  PAWL_RATE_SIGN_UPS: { what: 'sign-ups from this network', most: 50, minutes: 60 },
  PAWL_RATE_PASSWORD_RESETS: { what: 'password resets from this network', most: 50, minutes: 60 },
  PAWL_RATE_ACCOUNT_REQUESTS: { what: 'requests to the store', most: 50, minutes: 24 * 60 },
  PAWL_RATE_CLAIM_PHOTOS: { what: 'photos for this order', most: 100, minutes: 24 * 60 },
  PAWL_RATE_EXTENSION_CALLS: { what: 'calls', most: 60, minutes: 60 },
};

export type Rate = keyof typeof RATES;
type Subjects = Record<string, string | undefined>;

/** A counter for each subject that is known, or none where the rate is off. */
export function countersOf(
  { config, keys, development }: Engine,
  rate: Rate,
  subjects: Subjects,
  what = RATES[rate].what,
): Counter[] {
  const most = config[rate] ?? (development ? 0 : RATES[rate].most);
  if (most === 0) return [];
  return Object.entries(subjects)
    .filter(([, subject]) => subject)
    .map((subject) => ({ key: keys.hash(rate, what, ...subject), what, most, minutes: RATES[rate].minutes }));
}

export const countersOfAddress = (engine: Engine, rate: Rate, ip: string | undefined): Counter[] =>
  countersOf(engine, rate, { address: clientAddress(engine.config, ip) });

/** Anyone can type an email, so a customer who is signed in is not counted by theirs. Staff are not counted. */
export function declineCounters(
  engine: Engine,
  { kind, userId }: Caller,
  { ip, email, cartId }: { ip?: string; email?: string; cartId?: string },
): Counter[] {
  if (kind === 'staff') return [];
  return [
    ...countersOf(engine, 'PAWL_RATE_DECLINES', { userId, email: userId ? undefined : email, cartId }),
    ...countersOfAddress(engine, 'PAWL_RATE_DECLINES_BY_ADDRESS', ip),
  ];
}

export const extensionCounters = (
  engine: Engine,
  { kind, userId }: Caller,
  ip: string | undefined,
  what: string,
) =>
  kind === 'staff'
    ? []
    : countersOf(
        engine,
        'PAWL_RATE_EXTENSION_CALLS',
        { userId, address: clientAddress(engine.config, ip) },
        what,
      );
