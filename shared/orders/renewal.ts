import { DAY_MS } from '../durations.js';

const MOST_NOTICE_MS = 3 * DAY_MS;

/** When to renew an authorization: with a fifth of its life left, or three days if that is less. */
export function renewalTime({ createdAt, expiresAt }: { createdAt: Date; expiresAt?: Date }): number | null {
  if (!expiresAt) return null;
  const life = expiresAt.getTime() - createdAt.getTime();
  return Math.round(expiresAt.getTime() - Math.min(life / 5, MOST_NOTICE_MS));
}
