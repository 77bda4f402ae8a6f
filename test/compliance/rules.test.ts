import assert from 'node:assert/strict';
import { faults, PROBLEMS } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { assertRefused, linesOf, withStrategies } from '../support/shopping.js';
import { useStore } from '../support/store.js';

const FLAGS =
  'warnOnly preventAddToCart hidePrices hideQuantity hideAddToCartButton preventCheckout excludeFromSearch hideFromStorefront';
const EMAIL = 'buyer@shop.example';

describe('compliance rules', () => {
  let permit;
  const conditions = [
    { name: 'has_permit', matchesViewer: () => permit() },
    { name: 'short_slug', matchesProduct: (_none, { slug }) => slug.length <= 3 },
  ];
  const store = useStore(
    withStrategies(
      { complianceCondition: conditions },
      {
        customerGroups: [{ code: 'trade' }],
        customers: [{ email: EMAIL, group: 'trade' }],
        products: [
          product('RUM', '30.00', {
            categories: ['Spirits'],
            collections: ['Summer'],
            traits: { origin: 'Jamaica West' },
          }),
          product('CIDER', '4.00', { variant: { traits: { origin: 'Devon' } } }),
          product('TONGS', '10.00'),
        ],
      },
    ),
  );
  const setRules = (...rules) =>
    store.owner.apply({ complianceRules: rules.map((rule, index) => ({ code: `rule-${index}`, ...rule })) });
  afterEach(() =>
    store.sql('delete from compliance_rule; update settings_version set version = version + 1'),
  );
  const decision = async (client = store.guest, slug = 'rum') => {
    const { messages, ...flags } = await client.ask(
      `{ productCompliance(slug: "${slug}") { ${FLAGS} messages { placement text } } }`,
    );
    return {
      flags: Object.keys(flags).filter((flag) => flags[flag]),
      messages: messages.map(({ placement, text }) => `${placement}: ${text}`),
    };
  };
  const preview = (...given) =>
    store.owner.ask(
      `query ($conditions: [JSON!]!) { previewComplianceRule(conditions: $conditions) { productCount examples ${PROBLEMS} } }`,
      { conditions: given },
    );
  const explain = (args) =>
    store.owner.ask(
      `{ explainCompliance(slug: "rum" ${args}) { ${PROBLEMS} compliance { preventCheckout } rules { matches conditions { holds } } } }`,
    );

  it('counts the products that each kind of product condition would touch', async () => {
    const origin = (operator, value) => ({ type: 'product_trait', key: 'origin', operator, value });
    for (const [condition, slugs] of [
      [{ type: 'product_category', category_id: 'Spirits' }, ['rum']],
      [{ type: 'product_collection', collection_id: 'summer', negate: true }, ['cider', 'tongs']],
      [origin('eq', 'devon'), ['cider']],
      [origin('ne', 'Devon'), ['rum', 'tongs']],
      [origin('in', ['Devon', 'Jamaica West']), ['rum', 'cider']],
      [origin('contains', 'jamaica'), ['rum']],
      [{ type: 'product_price_above', threshold: '10' }, ['rum']],
      [{ type: 'product_price_below', threshold: '10' }, ['cider']],
      [{ type: 'short_slug' }, ['rum']],
    ]) {
      assert.deepEqual(
        await preview(condition),
        { productCount: slugs.length, examples: slugs, problems: [] },
        JSON.stringify(condition),
      );
    }
  });

  it('explains each kind of buyer condition for a named buyer', async () => {
    await setRules({
      enforce: ['prevent_checkout'],
      conditions: [
        { type: 'customer_group', customer_group_id: 'trade' },
        { type: 'specific_customer', email: EMAIL },
        { type: 'location_state', states: ['Washington'] },
        { type: 'location_country', countries: ['USA'] },
        { type: 'not_logged_in', negate: true },
      ],
    });
    const holds = async (args) => {
      const { rules, compliance } = await explain(args);
      assert.equal(compliance.preventCheckout, rules[0].matches);
      return [rules[0].matches, ...rules[0].conditions.map((condition) => condition.holds)];
    };
    assert.deepEqual(await holds(`customerEmail: "${EMAIL}", location: "US-WA"`), [
      true,
      true,
      true,
      true,
      true,
      true,
    ]);
    assert.deepEqual(await holds('group: "trade", location: "AU-WA"'), [
      false,
      true,
      false,
      false,
      false,
      true,
    ]);
    assert.deepEqual(await holds('location: "US"'), [false, false, false, false, true, false]);
    assert.deepEqual(faults(await explain('customerEmail: "nobody@shop.example"')), [
      'NOT_FOUND customerEmail',
    ]);
  });

  it('takes every flag that any rule sets, and each message from the first rule that has one', async () => {
    await setRules(
      {
        priority: 20,
        conditions: [],
        enforce: ['hide_quantity'],
        messages: { product_page: 'Second', above_shipping: 'Only' },
      },
      {
        priority: 10,
        conditions: [],
        enforce: ['hide_add_to_cart_button'],
        messages: { product_page: 'First' },
      },
    );
    assert.deepEqual(await decision(), {
      flags: ['hideQuantity', 'hideAddToCartButton'],
      messages: ['product_page: First', 'above_shipping: Only'],
    });
  });

  it('restricts nothing by a warn-only rule, and lets it weaken no other', async () => {
    const warning = {
      priority: 1,
      conditions: [],
      enforce: ['warn_only', 'hide_from_storefront', 'prevent_checkout'],
      messages: { checkout: 'Drink slowly.' },
    };
    await setRules(warning, {
      conditions: [{ type: 'product_category', category: 'spirits' }],
      enforce: ['prevent_checkout'],
      messages: { checkout: 'Not today.' },
    });
    assert.deepEqual(await decision(store.guest, 'cider'), {
      flags: ['warnOnly'],
      messages: ['checkout: Drink slowly.'],
    });
    assert.equal((await store.guest.ask('{ products { total } }')).total, 3);
    await store.guest.buy({ CIDER: 1 });

    assert.deepEqual((await decision()).flags, ['preventCheckout']);
    const blocked = await assertRefused(store, { lines: linesOf({ RUM: 1 }) }, [
      'COMPLIANCE_BLOCKED lines.0.sku',
    ]);
    assert.equal(blocked.problems[0].message, 'Not today.');
  });

  it("blocks the sale where an extension's condition is off, fails or gives no answer", async () => {
    await setRules({
      conditions: [
        { type: 'product_category', category_id: 'spirits' },
        { type: 'has_permit', negate: true },
      ],
      enforce: ['hide_quantity'],
    });
    const blocked = (client) =>
      assertRefused(store, { lines: linesOf({ RUM: 1 }) }, ['COMPLIANCE_BLOCKED lines.0.sku'], client);
    permit = () => true;
    await store.guest.buy({ RUM: 1 });
    await blocked(store.guest.in('plain'));
    for (permit of [() => Promise.reject(new Error('The registry is down')), () => 'yes']) await blocked();
    await store.guest.buy({ CIDER: 1 });
  });

  it('refuses a rule that could never mean what was meant', async () => {
    const refused = async (rule) =>
      faults(await store.owner.tryApply({ complianceRules: [{ code: 'new', ...rule }] })).map((fault) =>
        fault.replace('complianceRules.0.', ''),
      );
    assert.deepEqual(await refused({}), ['INVALID_INPUT conditions']);
    assert.deepEqual(await refused({ conditions: [], enforce: ['hide'] }), ['INVALID_INPUT enforce.0']);
    assert.deepEqual(await refused({ conditions: [{ type: 'moon_phase' }] }), [
      'NOT_FOUND conditions.0.type',
    ]);
    assert.deepEqual(await refused({ conditions: [{ type: 'location_state', states: ['Uta'] }] }), [
      'INVALID_INPUT conditions.0.states.0',
    ]);
    assert.deepEqual(await refused({ conditions: [{ type: 'customer_group', group: 'trad' }] }), [
      'NOT_FOUND conditions.0.customer_group_id',
    ]);
    assert.deepEqual(await refused({ conditions: [{ type: 'not_logged_in', states: ['UT'] }] }), [
      'INVALID_INPUT conditions.0.states',
    ]);
  });
});
