import { createHmac, timingSafeEqual } from 'node:crypto';
import type { Config } from './config.js';

// The vendor gives no token where checks are off for a region, yet a gate must remember whom it has let in.

const PREFIX = 'exempt.';
const LASTS_MS = 86_400_000;

function tokenUntil(expiry: number, { account_secret }: Config): string {
  const claim = `${PREFIX}${expiry}`;
  return `${claim}.${createHmac('sha256', account_secret).update(claim).digest('hex')}`;
}

export const newExemption = (config: Config): string => tokenUntil(Date.now() + LASTS_MS, config);

export const looksLikeExemption = (token: string): boolean => token.startsWith(PREFIX);

export function isExemption(token: string, config: Config): boolean {
  const expiry = Number(token.split('.')[1]);
  const [given, expected] = [Buffer.from(token), Buffer.from(tokenUntil(expiry, config))];
  return expiry > Date.now() && given.length === expected.length && timingSafeEqual(given, expected);
}
