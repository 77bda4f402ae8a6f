import assert from 'node:assert/strict';
import pg from 'pg';
import { checkoutWorkflowId } from '../../shared/checkout/messages.js';
import { paymentWorkflowId } from '../../shared/payments/messages.js';
import { randomOrder, storeFile } from '../bench/workload.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';

const PRODUCTS = 120;
/** These come with the clock: the outbox's watch, and looks for an answer that is slow to come. */
const REPEATED =
  /from outbox_entry|^select status from payment_transaction|from "checkout" where "id" = \$1$/;

describe("the costs of the benchmark's requests", () => {
  const store = useStore({ file: storeFile(PRODUCTS) });

  /** The statements that reach this store's database meanwhile, BEGIN and COMMIT too. */
  async function statementsOf(work) {
    const { query } = pg.Client.prototype;
    const sent = [];
    pg.Client.prototype.query = function (statement, ...rest) {
      if (store.env.DATABASE_URL.endsWith(this.database)) sent.push(statement.text ?? statement);
      return query.call(this, statement, ...rest);
    };
    await work().finally(() => (pg.Client.prototype.query = query));
    return sent.filter((text) => !REPEATED.test(text)).length;
  }

  async function checkOut(count) {
    const lines = Array.from({ length: count }, (_, index) => ({ sku: `SKU-${index}`, quantity: 2 }));
    const operation = `mutation ($input: CheckoutInput!) { checkout(input: $input) { id status order { id workflowId lines { sku } } } }`;
    const input = { ...randomOrder(PRODUCTS).input, lines };
    const checkout = await store.guest.ask(operation, { input });
    assert.deepEqual([checkout.status, checkout.order?.lines.length], ['PLACED', count]);
    return checkout;
  }

  before(async () => {
    // Its five-minute turn would add statements of its own.
    await store.temporal.schedule.getHandle(`${store.env.TEMPORAL_TASK_QUEUE}-search-upkeep`).pause();
    await checkOut(1);
  });

  it('takes a fixed number of statements for a checkout, whatever its lines', async () => {
    assert.deepEqual(
      [await statementsOf(() => checkOut(1)), await statementsOf(() => checkOut(100))],
      [41, 41],
    );
  });

  it('takes one more where declined cards are counted, as in production', async () => {
    const { config } = store.workers[0].engine;
    config.PAWL_RATE_DECLINES = 10;
    assert.equal(await statementsOf(() => checkOut(1)).finally(() => delete config.PAWL_RATE_DECLINES), 42);
  });

  async function tasksAndEvents() {
    const { id, order } = await checkOut(100);
    const [payment] = await store.sql('select id from payment_transaction where owner_id = $1', [order.id]);
    const histories = await until('the checkout has ended', async () => {
      const handles = [checkoutWorkflowId(id), paymentWorkflowId(payment.id), order.workflowId];
      const all = await Promise.all(
        handles.map((one) => store.temporal.workflow.getHandle(one).fetchHistory()),
      );
      const rests = ({ events }) =>
        events.at(-1).workflowExecutionCompletedEventAttributes ?? events.at(-1).timerStartedEventAttributes;
      return all.every(rests) && all;
    });
    return histories.map(({ events }) => [
      events.filter((event) => event.workflowTaskStartedEventAttributes).length,
      events.length,
    ]);
  }

  it('takes three workflows, with one task each and a fixed number of events', async () => {
    // A payment that a busy machine holds up adds a task, so the shortest of three counts.
    const runs = [await tasksAndEvents(), await tasksAndEvents(), await tasksAndEvents()];
    const [shortest] = runs.sort(([[, a]], [[, b]]) => a - b);
    assert.deepEqual(shortest, [
      [1, 11],
      [1, 6],
      [1, 5],
    ]);
  });

  it('takes a fixed number of statements for a page of products, and fewer for a page seen before', async () => {
    const page = (limit, offset) => () =>
      store.guest.ask(
        `{ products(limit: ${limit}, offset: ${offset}) { total products { name categories { name } variants { available price { amount } } } } }`,
      );
    await page(1, 0)();
    assert.deepEqual(
      [await statementsOf(page(2, 1)), await statementsOf(page(100, 3)), await statementsOf(page(100, 3))],
      [8, 8, 4],
    );
  });

  it('shares a page without stock among guests in one place, and with nobody else', async () => {
    const totalFor = async (client) =>
      (await client.ask('{ products(limit: 2) { total products { slug } } }')).total;
    const conditions = [
      { type: 'product_category', category: 'products-0' },
      { type: 'location_state', states: ['US-UT'] },
    ];
    await store.owner.apply({
      complianceRules: [{ code: 'utah', conditions, enforce: ['hide_from_storefront'] }],
    });
    const [texas, utah] = [store.guest.at('US-TX'), store.guest.at('US-UT')];
    assert.deepEqual(
      [await totalFor(texas), await totalFor(utah), await totalFor(store.owner.at('US-TX'))],
      [120, 108, 170],
    );
    assert.equal(await statementsOf(() => totalFor(texas)), 2);
    await store.owner.apply({ complianceRules: [{ code: 'utah', enabled: false }] });
    assert.equal(await totalFor(utah), 120);
  });

  it('shows no remembered product after a change, or past the end of its sale', async () => {
    const save = (name, variant) =>
      store.owner.apply({
        products: [{ slug: 'product-0', name, variants: [{ sku: 'SKU-0', ...variant }] }],
      });
    async function first() {
      const { products } = await store.guest.ask(
        '{ products(limit: 1) { products { name variants { price { amount } } } } }',
      );
      return `${products[0].name} ${products[0].variants[0].price.amount}`;
    }
    assert.equal(await first(), 'Product 0 10.00');
    await save('Renamed', { price: '12.00' });
    assert.equal(await first(), 'Renamed 12.00');
    await save('Renamed', { salePrice: '9.00', saleEndsAt: '2099-01-01T00:00:00Z' });
    assert.equal(await first(), 'Renamed 9.00');
    // As when the clock passes it, which raises no version.
    await store.sql(
      `update variant set sale_ends_at = now() - interval '1 second' where sale_ends_at is not null`,
    );
    assert.equal(await first(), 'Renamed 12.00');
  });
});
