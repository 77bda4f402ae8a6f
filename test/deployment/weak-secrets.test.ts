import assert from 'node:assert/strict';
import { createHash, randomUUID } from 'node:crypto';
import { parse } from 'yaml';
import { DEMO_OWNER, DEMO_SIGN_INS } from '../../shared/auth/demo.js';
import { readConfig } from '../../shared/runtime/config.js';
import { assertStrongSecrets, isWeakSecret } from '../../shared/runtime/production.js';
import { HISTORY_SECRET } from '../workflows/histories.js';
import { readRootFile } from './compose.js';

const noise = (seed) => createHash('sha256').update(`${seed}`).digest();
const STRONG = {
  PAWL_SECRET: noise(0).toString('hex'),
  DATABASE_URL: `postgres://pawl:${randomUUID()}@db/pawl`,
};
const check = (changes) => () => assertStrongSecrets(readConfig({ ...STRONG, ...changes }));

describe('the secrets of production', () => {
  const WEAK = [
    HISTORY_SECRET,
    'a'.repeat(32),
    '0123456789abcdef'.repeat(4),
    'abcdefghijklmnopqrstuvwxyzABCDEF',
    '$(openssl rand -hex 32)-is-not-run-here',
    'change-me-to-a-long-string-of-your-own',
    'my-very-own-SECRET-for-the-shop-2031',
  ];

  it('must not be published or easy to guess', () => {
    for (const PAWL_SECRET of WEAK)
      assert.throws(
        check({ PAWL_SECRET }),
        /PAWL_SECRET is too easy to guess.*PAWL_ALLOW_UNSAFE/,
        PAWL_SECRET,
      );
    assert.throws(
      check({ DATABASE_URL: 'postgres://user:password@host/database' }),
      /password in DATABASE_URL/,
    );
    assert.throws(
      check({ TYPESENSE_URL: 'http://search:8108', TYPESENSE_API_KEY: 'xyz' }),
      /TYPESENSE_API_KEY/,
    );
  });

  it('may be where that is allowed, in development, as a fallback and on loopback', () => {
    check({ PAWL_SECRET: WEAK[0], PAWL_ALLOW_UNSAFE: 'demo-store, weak-secrets' })();
    check({ PAWL_SECRET: WEAK[0], PAWL_MODE: 'development' })();
    check({ PAWL_FALLBACK_SECRETS: WEAK.join() })();
    check({ DATABASE_URL: 'postgres://postgres:postgres@localhost/pawl' })();
    assert.throws(check({ PAWL_SECRET: WEAK[0], PAWL_ALLOW_UNSAFE: 'demo-store' }), /too easy/);
    assert.throws(check({ PAWL_ALLOW_UNSAFE: 'true' }), /PAWL_ALLOW_UNSAFE is not valid/);
  });

  it('pass when they are random', () => {
    for (let seed = 0; seed < 2000; seed++) {
      const bytes = noise(seed);
      for (const secret of [bytes.toString('hex'), bytes.toString('hex', 16), bytes.toString('base64')])
        assert.ok(!isWeakSecret(secret), secret);
    }
  });

  it('have no comma, or they could not be listed as a fallback', () =>
    assert.throws(check({ PAWL_SECRET: `${STRONG.PAWL_SECRET},1` }), /PAWL_SECRET is not valid/));

  it('are checked against every password of the demo store', () => {
    const { staff = [], customers = [], accounts } = parse(readRootFile('apps/cli/demo/store.yaml'));
    const users = [DEMO_OWNER, ...staff, ...customers, ...accounts.flatMap(({ users = [] }) => users)];
    assert.deepEqual(
      users.flatMap(({ email, password }) => (password ? { email, password } : [])),
      DEMO_SIGN_INS,
    );
  });
});
