import assert from 'node:assert/strict';
import fc from 'fast-check';
import { PASSWORD } from '../auth/helpers.js';
import { PROBLEMS } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { useStore } from '../support/store.js';

const SLUGS = ['a', 'b', 'c', 'd', 'e'];
const categories = fc.subarray(['red', 'white']);
const negate = fc.boolean();

const condition = fc.oneof(
  fc.record({ type: fc.constant('product_category'), category_id: fc.constantFrom('red', 'white'), negate }),
  fc.record({
    type: fc.constant('product_trait'),
    key: fc.constant('abv'),
    operator: fc.constantFrom('eq', 'ne'),
    value: fc.constantFrom('5', '12'),
  }),
  fc.record({
    type: fc.constantFrom('product_price_above', 'product_price_below'),
    threshold: fc.constant('10'),
  }),
  fc.record({ type: fc.constant('customer_group'), customer_group_id: fc.constant('trade'), negate }),
  fc.record({ type: fc.constant('location_state'), states: fc.constant(['UT']), negate }),
  fc.record({ type: fc.constant('not_logged_in') }),
);
const code = fc.constantFrom('one', 'two', 'three');
const rule = fc.record({
  code,
  enabled: fc.constantFrom(true, true, true, false),
  conditions: fc.array(condition, { minLength: 1, maxLength: 2 }),
  enforce: fc.constantFrom(
    ['hide_from_storefront'],
    ['hide_from_storefront'],
    ['exclude_from_search'],
    ['warn_only', 'hide_from_storefront'],
  ),
});
const productChange = fc
  .tuple(
    fc.constantFrom(...SLUGS),
    categories,
    fc.constantFrom('5', '12', null),
    fc.constantFrom('8.00', '15.00'),
  )
  .map(([slug, names, abv, price]) =>
    product(slug.toUpperCase(), price, { name: `Bottle ${slug}`, categories: names, traits: { abv } }),
  );
const step = fc.oneof(
  rule.map((change) => ({ complianceRules: [change] })),
  productChange.map((change) => ({ products: [change] })),
  fc.tuple(rule, productChange).map(([change, goods]) => ({ complianceRules: [change], products: [goods] })),
  code.map((remove) => ({ remove })),
);

describe('the compliance cache', () => {
  const store = useStore({
    file: {
      customerGroups: [{ code: 'trade' }],
      customers: [{ email: 'buyer@shop.example', password: PASSWORD, group: 'trade' }],
    },
  });
  const run = ({ remove, ...file }) =>
    remove
      ? store.owner.ask(`mutation { deleteComplianceRule(code: "${remove}") { ${PROBLEMS} } }`)
      : store.owner.apply(file);
  const slugsOf = ({ products }) => products.map(({ slug }) => slug).sort();

  it('equals direct evaluation after any sequence of rule and product changes, also ones that overlap', async () => {
    const trade = await store.guest.signIn('buyer@shop.example', PASSWORD);
    const viewers = [store.guest, store.guest.at('US-UT'), trade, trade.at('US-UT')];
    const direct = SLUGS.map(
      (slug) => `${slug}: productCompliance(slug: "${slug}") { hideFromStorefront excludeFromSearch }`,
    ).join(' ');
    const seen = new Set();

    // The store carries on from one run to the next, so the runs make one long sequence.
    const property = fc.asyncProperty(fc.array(step, { minLength: 1, maxLength: 3 }), async (steps) => {
      await Promise.all(steps.map(run));
      for (const viewer of viewers) {
        const { data } = await viewer.send(
          `{ listed: products { products { slug } } found: products(search: "bottle") { products { slug } } ${direct} }`,
        );
        const unless = (flag) => SLUGS.filter((slug) => data[slug] && !data[slug][flag]);
        assert.deepEqual(
          [slugsOf(data.listed), slugsOf(data.found)],
          [unless('hideFromStorefront'), unless('excludeFromSearch')],
        );
        seen.add(slugsOf(data.listed).join());
      }
    });
    await fc.assert(property, { seed: 6, numRuns: 30, endOnFailure: true });
    assert.ok(seen.size > 5, 'The changes must hide different products at different times');
  });
});
