import { createHmac, timingSafeEqual } from 'node:crypto';

export interface Signing {
  key: string;
  encoding: 'hex' | 'base64';
  /** sha256 unless given. */
  algorithm?: string;
}

/** Whether a header holds the HMAC of the body, compared in constant time. */
export function hasHmac(
  body: Buffer | string,
  header: string | string[] | undefined,
  { key, encoding, algorithm = 'sha256' }: Signing,
): boolean {
  if (typeof header !== 'string') return false;
  const given = Buffer.from(header, encoding);
  const expected = createHmac(algorithm, key).update(body).digest();
  return given.length === expected.length && timingSafeEqual(given, expected);
}
