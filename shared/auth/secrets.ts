import { createHash, randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

/** Each hash names its own, so it can change. */
export const PASSWORD_COST = { N: 2 ** 15, r: 8, p: 3 };

const derive = (password: string, salt: string, cost: typeof PASSWORD_COST) =>
  new Promise<Buffer>((resolve, reject) =>
    scrypt(password.normalize('NFKC'), salt, 32, { ...cost, maxmem: 2 ** 27 }, (error, key) =>
      error ? reject(error) : resolve(key),
    ),
  );

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString('base64url');
  const key = await derive(password, salt, PASSWORD_COST);
  return ['scrypt', PASSWORD_COST.N, PASSWORD_COST.r, PASSWORD_COST.p, salt, key.toString('base64url')].join(
    '$',
  );
}

/** With no hash it does the same work, so the time taken does not tell who has an account. */
export async function passwordMatches(password: string, hash: string | undefined): Promise<boolean> {
  const [, N, r, p, salt = '', key = ''] = hash?.split('$') ?? [];
  const derived = await derive(
    password,
    salt,
    hash ? { N: Number(N), r: Number(r), p: Number(p) } : PASSWORD_COST,
  );
  return hash !== undefined && timingSafeEqual(derived, Buffer.from(key, 'base64url'));
}

export const hashToken = (token: string): string => createHash('sha256').update(token).digest('hex');

export function newToken(kind: 'session' | 'key' | 'reset'): { token: string; tokenHash: string } {
  const token = `pawl_${kind}_${randomBytes(32).toString('base64url')}`;
  return { token, tokenHash: hashToken(token) };
}
