import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { getIntrospectionQuery, parse, print, separateOperations } from 'graphql';
import { totalOf } from '../../api/limits/cost.js';
import { measure, operationCosts } from '../../api/limits/measure.js';
import { parseWithin } from '../../api/limits/parse.js';
import { buildSchema } from '../../api/schema.js';
import { readConfig } from '../../shared/runtime/config.js';
import { FULL_ORDER } from '../support/orders.js';
import { BUNDLED } from '../support/schema-file.js';

const config = readConfig({ DATABASE_URL: 'postgres://127.0.0.1/unused', PAWL_SECRET: 'x'.repeat(32) });
const schema = buildSchema(BUNDLED);

/** Throws where the query is past any other limit. */
function costOf(query, variables = {}) {
  const document = parseWithin(query, config.PAWL_MAX_QUERY_TOKENS);
  measure(schema, config, document);
  const operation = document.definitions.find(({ kind }) => kind === 'OperationDefinition');
  return totalOf(operationCosts.get(operation), operation, variables);
}

const LARGEST_PAGES = new Proxy({}, { get: () => 1000 });

function operationsOf(app) {
  const folder = new URL(`../../apps/${app}/src/`, import.meta.url);
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.graphql'));
  return separateOperations(
    parse(files.map((file) => readFileSync(new URL(file, folder), 'utf8')).join('\n')),
  );
}

describe('the default limits', () => {
  for (const app of ['admin', 'storefront']) {
    it(`let every operation of the ${app} through, with pages of any size`, () => {
      const operations = Object.entries(operationsOf(app));
      assert.ok(operations.length > 0);
      for (const [name, document] of operations)
        assert.ok(costOf(print(document), LARGEST_PAGES) <= config.PAWL_MAX_QUERY_COST, name);
    });
  }

  it('leave twice the room that full introspection and a full page of whole orders need', () => {
    const options = {
      specifiedByUrl: true,
      directiveIsRepeatable: true,
      inputValueDeprecation: true,
      oneOf: true,
    };
    for (const query of [
      getIntrospectionQuery(options),
      `{ orders(limit: 1000) { orders { ${FULL_ORDER} } } }`,
    ])
      assert.ok(
        costOf(query) <= config.PAWL_MAX_QUERY_COST / 2,
        `${costOf(query)} for ${query.slice(0, 30)}`,
      );
  });

  it('take the largest order written into the query', () => {
    assert.equal(
      costOf(
        `mutation { createCart(lines: [${'{ sku: "A", quantity: 1 } '.repeat(2000)}]) { cart { id } } }`,
      ),
      3,
    );
  });

  it('give the costs that the manual states', () => {
    const manual = readFileSync(new URL('../../docs/limits.md', import.meta.url), 'utf8');
    const rows = [...manual.matchAll(/^\| `(\{.*\})` +\| ([\d,]+)/gm)];
    assert.equal(rows.length, 2);
    for (const [, query, cost] of rows) assert.equal(costOf(query).toLocaleString('en'), cost);
  });

  it('multiply pages within pages, wherever their sizes come from', () => {
    const query = `query ($outer: Int = 5, $inner: Int) { priceLists(limit: $outer) { priceLists { ...Prices } } }
      fragment Prices on PriceList { prices(limit: $inner) { sku } }`;
    const expected = (outer, inner) => 2 + outer * (10 + 1 + inner * (10 + 1));
    assert.deepEqual(
      [costOf(query), costOf(query, { outer: 7, inner: 900 }), costOf(query, { outer: -9, inner: 1e9 })],
      [expected(5, 100), expected(7, 900), expected(1, 1000)],
    );
  });
});
