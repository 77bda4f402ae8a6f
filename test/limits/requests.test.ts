import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildClientSchema, getIntrospectionQuery } from 'graphql';
import { serverAudits } from 'graphql-http';
import { startApi } from '../../apps/cli/api-service.js';
import { httpServer } from '../../apps/cli/http-server.js';
import { extension } from '../extensions/helpers.js';
import { Client } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';

const repeat = (count, part) => Array.from({ length: count }, (_, index) => part(index)).join(' ');
const nest = (depth, open, core, close) => `${open.repeat(depth)}${core}${close.repeat(depth)}`;

/** Sends the start of a request to a server on loopback. `dropped` resolves once that hangs up. */
function begin(port, text) {
  const socket = connect(port, '127.0.0.1').on('error', () => undefined);
  socket.write(text);
  return Object.assign(socket, { dropped: new Promise((resolve) => socket.on('close', resolve)) });
}
const HALF_A_BODY =
  'POST /graphql HTTP/1.1\r\nHost: pawl\r\nContent-Type: application/json\r\nContent-Length: 99\r\n\r\n{';

describe('limits on requests', () => {
  const waiting = [];
  const gate = extension(
    'gate',
    {},
    {
      graphql: {
        typeDefs: 'extend type Query { wait: Boolean @public }',
        resolvers: { Query: { wait: () => new Promise((resolve) => waiting.push(resolve)) } },
      },
    },
  );
  const variants = Array.from({ length: 40 }, (_, index) => ({ sku: `PEG-${index}`, price: '1.00' }));
  const store = useStore({
    extensions: [gate],
    file: {
      channels: [{ code: 'default', extensions: { gate: true } }],
      products: [product('PEG', '1.00', { variants })],
    },
  });

  let small;
  before(async () => {
    const setup = await store.setUp();
    const limits = { PAWL_MAX_REQUESTS: 3, PAWL_MAX_QUERY_COST: 100, PAWL_MAX_BODY_MB: 1 };
    Object.assign(setup.config, limits, { PAWL_CORS_ORIGINS: ['https://shop.example'] });
    small = await startApi(setup);
  });
  after(() => small?.stop());

  const post = ({ url }, query, { variables = '{}', headers, signal } = {}) =>
    fetch(`${url}/graphql`, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        accept: 'application/graphql-response+json',
        ...headers,
      },
      body: `{"query":${JSON.stringify(query)},"variables":${variables}}`,
      signal,
    });

  it('passes the audit of GraphQL over HTTP', async () => {
    const results = [];
    for (const { fn } of serverAudits({ url: `${store.api.url}/graphql` })) results.push(await fn());
    assert.ok(results.some(({ name }) => name.startsWith('MUST')));
    assert.deepEqual(
      results.filter(({ status }) => status !== 'ok').map(({ name, reason }) => `${name}: ${reason}`),
      [],
    );
  });

  it('answers introspection', async () => {
    assert.ok(buildClientSchema((await store.guest.send(getIntrospectionQuery())).data).getType('Order'));
  });

  const PAGE = '{ products { name variants { sku price { amount } } } }';
  const doubling = (part) =>
    repeat(18, (n) => `fragment F${n} on __Type { ${part(`...F${n + 1}`)} }`) +
    ' fragment F18 on __Type { name }';
  for (const [what, query, message, variables] of [
    ['too many tokens', `{ ${'me '.repeat(50_000)}}`, /more than 50000 tokens.*PAWL_MAX_QUERY_TOKENS/],
    ['too many comments', `${'#\n'.repeat(50_000)}{ me { id } }`, /more than 50000 tokens/],
    ['too much text', `{ product(slug: "${'x'.repeat(2e6)}") { id } }`, /longer than 2000000 characters/],
    [
      'a deep query',
      `{ order(id: "1") { ${nest(10, 'invoice { order { ', 'id', ' } }')} } }`,
      /depth of more than 20.*PAWL_MAX_QUERY_DEPTH/,
    ],
    ['deep brackets', `{ product(slug: ${nest(20_000, '[', '', ']')}) { id } }`, /depth of more than 100/],
    [
      'deep variables',
      'mutation ($s: JSON!) { applyStore(store: $s) { __typename } }',
      /depth of more than 100/,
      `{"s":${nest(50_000, '[', '', ']')}}`,
    ],
    [
      'a long chain of fragments that nothing uses',
      `{ me { id } } ${repeat(5000, (n) => `fragment F${n} on User { ...F${n + 1} }`)}`,
      /depth of more than 100/,
    ],
    [
      'a fragment within itself',
      '{ order(id: "1") { ...F } } fragment F on Order { invoice { order { ...F } } }',
      /depth/,
    ],
    [
      'fragments that double',
      `{ __type(name: "Order") { ...F0 } } ${doubling((next) => `ofType { ${next} } interfaces { ${next} }`)}`,
      /written out.*50000 fields/,
    ],
    [
      'too many aliases',
      `{ ${repeat(201, (n) => `a${n}: __typename`)} }`,
      /200 aliases.*PAWL_MAX_QUERY_ALIASES/,
    ],
    [
      'many sign-ins',
      `mutation { ...All } fragment All on Mutation { ${repeat(11, (n) => `a${n}: signIn(email: "a@example.com", password: "${n}") { token }`)} }`,
      /10 mutations or quotes.*PAWL_MAX_QUERY_ACTIONS/,
    ],
    [
      'many quotes',
      `{ ${repeat(11, (n) => `a${n}: quote(input: {}) { __typename }`)} }`,
      /10 mutations or quotes/,
    ],
    [
      'many full pages',
      `query ($n: Int) { ${repeat(50, (n) => `a${n}: products(limit: $n) ${PAGE}`)} }`,
      /cost of 1050100.*PAWL_MAX_QUERY_COST/,
      '{"n":1000}',
    ],
  ]) {
    it(`refuses ${what}, and names the limit`, async () => {
      const response = await post(store.api, query, { variables });
      const { data, errors } = await response.json();
      assert.match(errors[0].message, message);
      assert.deepEqual(
        [response.status, data, errors[0].extensions],
        [400, undefined, { code: 'BAD_REQUEST' }],
      );
    });
  }

  it('reads a fragment once where it is spread twice in one place', async () => {
    const query = `{ __type(name: "Order") { ...F0 } } ${doubling((next) => `${next} ${next}`)}`;
    assert.deepEqual(await store.guest.ask(query), { name: 'Order' });
  });

  it('lets staff save many things in one request', async () => {
    const saves = repeat(11, (n) => `a${n}: deleteRole(code: "!") { problems { code } }`);
    assert.equal(Object.keys((await store.owner.send(`mutation { ${saves} }`)).data).length, 11);
  });

  it('judges a known query by the variables of each request, and a list by its real length', async () => {
    const client = new Client(small.url);
    const query = 'query ($n: Int) { products(limit: $n) { products { name } } }';
    assert.deepEqual(
      [await client.errorCode(query, { n: 2 }), await client.errorCode(query, { n: 20 })],
      [undefined, 'BAD_REQUEST'],
    );
    const { errors } = await client.send('{ product(slug: "peg") { variants { sku price { amount } } } }');
    assert.match(errors[0].message, /answer has more than 100 values/);
  });

  it('refuses a large body', async () => {
    const response = await post(small, ' '.repeat(2 ** 20));
    assert.deepEqual(
      [response.status, (await response.json()).errors[0].message],
      [413, 'The body is larger than 1 MB.'],
    );
  });

  it('sheds what is too much with no effect, counting work whose client has left but no slow sender', async () => {
    const slow = [1, 2, 3].map(() => begin(new URL(small.url).port, HALF_A_BODY));
    const leaving = new AbortController();
    const left = post(small, '{ wait }', { signal: leaving.signal }).catch(() => undefined);
    const held = [1, 2].map(() => post(small, '{ wait }'));
    await until('three are under way', () => waiting.length === 3);
    leaving.abort();
    await left;
    for (const route of ['/health', '/ready'])
      assert.equal((await fetch(`${small.url}${route}`)).status, 200);

    const createCart = () =>
      post(small, 'mutation { createCart { __typename } }', { headers: { origin: 'https://shop.example' } });
    const shed = await createCart();
    assert.deepEqual([shed.status, (await shed.json()).errors[0].extensions.code], [503, 'RATE_LIMITED']);
    assert.match(shed.headers.get('retry-after'), /^[1-3]$/);
    assert.equal(shed.headers.get('access-control-allow-origin'), 'https://shop.example');

    for (const resolve of waiting.splice(0)) resolve(true);
    await Promise.all(held);
    assert.equal((await createCart()).status, 200);
    assert.equal((await store.sql('select from cart')).length, 1);

    const again = [1, 2, 3].map(() => post(small, '{ wait }'));
    await until('every place is free again', () => waiting.length === 3);
    for (const resolve of waiting.splice(0)) resolve(true);
    await Promise.all(again);
    for (const socket of slow) socket.destroy();
  });
});

describe('slow clients', () => {
  it('are dropped when they stall, but not while they wait for their answer', async () => {
    let unread;
    const server = httpServer((request, response) => {
      if (request.url === '/large') unread = once(response.end(Buffer.alloc(2 ** 25)), 'close');
      else request.resume().on('end', () => sleep(600).then(() => response.end('late')));
    }, 0.3);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const { port } = server.address();
    const deaf = begin(port, 'GET /large HTTP/1.1\r\nHost: pawl\r\n\r\n');
    const stalled = ['', 'GET / HTTP/1.1\r\n', HALF_A_BODY].map((text) => begin(port, text).resume().dropped);
    assert.equal(await (await fetch(`http://127.0.0.1:${port}`)).text(), 'late');
    await Promise.all(
      [...stalled, await until('the large answer is begun', () => unread && [unread])].flat(),
    );
    deaf.destroy();
    server.close().closeAllConnections();
  });
});
