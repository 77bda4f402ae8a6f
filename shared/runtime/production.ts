import { SetupError } from '../setup-error.js';
import type { Config } from './config.js';

type Unsafe = Config['PAWL_ALLOW_UNSAFE'][number];

/** Whether this is production, and it has not been told to put up with that. */
export const forbids = (config: Config, what: Unsafe): boolean =>
  config.PAWL_MODE === 'production' && !config.PAWL_ALLOW_UNSAFE.includes(what);

export const orAllow = (what: Unsafe): string => `or add ${what} to PAWL_ALLOW_UNSAFE.`;

const PLACEHOLDER = /\s|secret|password|change.?me|replace|example|default|insecure|qwerty|random/i;
const STOCK_PASSWORD = /^(password|postgres|pawl|admin|root|test|secret|change.?me|example|xyz|1234\d*)$/i;
const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

/** Words, few characters, a repeat or a run such as "abcdef". Random hex or base64 all but never has those. */
export function isWeakSecret(secret: string): boolean {
  const codes = [...Buffer.from(secret)];
  const steps = codes.filter((code, index) => Math.abs(code - (codes[index - 1] ?? 0)) <= 1).length;
  return (
    PLACEHOLDER.test(secret) ||
    new Set(codes).size < 8 ||
    /(.{10}).*\1/.test(secret) ||
    steps > codes.length * 0.7
  );
}

function weakSetting(config: Config): string | undefined {
  const isExposed = (url: string | undefined, password = '') =>
    url && !LOOPBACK.test(new URL(url).hostname) && STOCK_PASSWORD.test(password);
  if (isWeakSecret(config.PAWL_SECRET)) return 'PAWL_SECRET';
  if (isExposed(config.DATABASE_URL, new URL(config.DATABASE_URL).password))
    return 'The password in DATABASE_URL';
  return isExposed(config.TYPESENSE_URL, config.TYPESENSE_API_KEY) ? 'TYPESENSE_API_KEY' : undefined;
}

/** A fallback may be weak, so that a store can rotate away from it. */
export function assertStrongSecrets(config: Config): void {
  const weak = forbids(config, 'weak-secrets') && weakSetting(config);
  if (weak) {
    throw new SetupError(
      `${weak} is too easy to guess for production. Take one from "openssl rand -hex 32", ${orAllow('weak-secrets')}`,
    );
  }
}
