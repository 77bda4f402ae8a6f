import assert from 'node:assert/strict';
import { scalars } from '../../api/scalars.js';
import { useCleanup } from '../support/cleanup.js';
import { logLines } from '../support/logs.js';
import { useStore } from '../support/store.js';

describe('GraphQL errors', () => {
  const store = useStore();
  const cleanup = useCleanup();
  const post = (body, type = 'application/json') =>
    fetch(`${store.api.url}/graphql`, { method: 'POST', headers: { 'content-type': type }, body });
  const codesOf = async (response) => (await response.json()).errors.map(({ extensions }) => extensions.code);

  for (const [what, query, variables] of [
    ['a syntax error', '{ products'],
    ['an unknown field', '{ nothing }'],
    ['a missing variable', 'query ($slug: String!) { product(slug: $slug) { id } }'],
    ['a variable of the wrong type', 'query ($n: Int) { products(limit: $n) { total } }', { n: 'many' }],
    [
      'null for an argument that needs a value',
      'query ($s: String = "a") { product(slug: $s) { id } }',
      { s: null },
    ],
    ['two operations and no name', 'query A { me { id } } query B { me { id } }'],
    ['a subscription', 'subscription { me { id } }'],
    ['a limit of zero', '{ products(limit: 0) { total } }'],
    ['a negative offset', '{ products(offset: -1) { total } }'],
    ['a NUL in an argument', '{ product(slug: "a\\u0000") { id } }'],
    [
      'a Decimal that is no string',
      'mutation { saveTaxRate(input: { name: "a", percent: 1.5 }) { __typename } }',
    ],
    ['no query', undefined],
    ...['2030-02-31', '0000-01-01', '9999-12-31T23:59:59-10:00', '2030-01-31T25:00Z', '2030-01-31 PST'].map(
      (from) => [`the DateTime ${from}`, `{ auditLog(from: "${from}") { total } }`],
    ),
  ]) {
    it(`calls ${what} a BAD_REQUEST`, async () => {
      assert.equal(await store.owner.errorCode(query, variables), 'BAD_REQUEST');
    });
  }

  it("reads a DateTime with no zone in UTC, whatever the machine's", () => {
    cleanup.setEnv({ TZ: 'America/Chicago' });
    for (const text of [
      '2030-01-31',
      '2030-01-31T00:00',
      '2030-01-31 00:00:00.000',
      '2030-01-31T02:00:00+02:00',
    ])
      assert.equal(scalars.DateTime.parseValue(text).toISOString(), '2030-01-31T00:00:00.000Z', text);
  });

  it('calls a body that cannot be read a BAD_REQUEST', async () => {
    for (const body of ['{', '', '{}', '[]', '[{"query":"{ me { id } }"}]', 'null', `"${'x'.repeat(9e6)}"`])
      assert.deepEqual(await codesOf(await post(body)), ['BAD_REQUEST'], body.slice(0, 40));
    assert.deepEqual(await codesOf(await post('{"query":"{ me { id } }"}', 'text/plain')), ['BAD_REQUEST']);
  });

  it('runs no mutation over GET', async () => {
    const query = encodeURIComponent('mutation { signOut { __typename } }');
    assert.deepEqual(await codesOf(await fetch(`${store.api.url}/graphql?query=${query}`)), ['BAD_REQUEST']);
  });

  it('serves neither an unknown channel nor an unknown token as if none was named', async () => {
    assert.equal(await store.guest.in('nowhere').errorCode('{ channel { code } }'), 'BAD_REQUEST');
    assert.equal(await store.guest.as('made-up').errorCode('{ channel { code } }'), 'UNAUTHENTICATED');
  });

  it('logs a fault of its own, and tells the caller only INTERNAL', async () => {
    await store.sql('alter table term rename to mislaid');
    const { errors } = await store.guest.send('{ brands { name } }');
    assert.deepEqual(
      errors.map(({ message, extensions }) => [message, extensions]),
      [['Something went wrong, and it has been logged.', { code: 'INTERNAL' }]],
    );
    assert.match(logLines.join(''), /relation \\"term\\" does not exist/);
  });
});
