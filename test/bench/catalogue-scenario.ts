import { Client, PROBLEMS } from '../support/client.js';
import { query } from '../support/servers.js';
import { until } from '../support/until.js';
import {
  buyerEmail,
  GROUPS,
  PASSWORD,
  productAt,
  randomSource,
  RULES,
  settings,
  someListing,
  someLocation,
  someSearch,
} from './catalogue.js';
import { percentile, timed } from './measure.js';

const BATCH = 2000;
const [WARMUP_REQUESTS, REQUESTS, CHANGES] = [100, 400, 10];
const PATIENCE_MS = 10 * 60_000;

const PAGE = 'total servedBy products { slug name variants { sku price { amount } } }';
const FACETS = `facets { categories { name count } brands { name count } traits { key value count }
  prices { min { amount } count } }`;
const operation = (fields) => `query ($search: String, $category: String, $collection: String, $brand: String,
    $traits: [TraitFilter!], $maxPrice: Decimal, $sort: ProductSort, $offset: Int) {
  products(search: $search, category: $category, collection: $collection, brand: $brand, traits: $traits,
    maxPrice: $maxPrice, sort: $sort, offset: $offset) { ${fields} } }`;

const print = (label, figure) => console.log(`  ${label.padEnd(28)}${figure}`);

const settled = (owner) =>
  until(
    'the cache and the index are built',
    async () => {
      const { data } = await owner.send('{ complianceCache { current } searchIndex { current rebuilding } }');
      return data.complianceCache.current && data.searchIndex.current && !data.searchIndex.rebuilding;
    },
    PATIENCE_MS,
  );

async function slowestChange({ owner, buyers }, size) {
  const times = [];
  for (let index = 0; index < CHANGES; index++) {
    const name = `renamed${size}x${index}x`;
    const change = { slug: `probe-${index}`, name, variants: [{ sku: `PROBE${index}`, price: '1.00' }] };
    times.push(
      await timed(async () => {
        await owner.apply({ products: [change] });
        const { products } = await buyers[0].ask(operation(PAGE), { search: name });
        if (products[0]?.name !== name) throw new Error('A saved product was not found.');
      }),
    );
  }
  return Math.max(...times);
}

async function latency({ buyers, random, signal }, fields, someArguments) {
  const times = [];
  const engines = new Set();
  let found = 0;
  for (let sent = -WARMUP_REQUESTS; sent < REQUESTS; sent++) {
    signal.throwIfAborted();
    const buyer = buyers[random(buyers.length)].at(someLocation(random));
    const variables = someArguments();
    const time = await timed(async () => {
      const { total, servedBy } = await buyer.ask(operation(fields), variables);
      if (total > 0) engines.add(servedBy);
      if (sent >= 0) found += total;
    });
    if (sent >= 0) times.push(time);
  }
  if (found === 0) throw new Error('No request found a product.');
  const [p50, p95] = [50, 95].map((percent) => percentile(times, percent).toFixed(0));
  return `p50 ${p50} ms, p95 ${p95} ms (${Math.round(found / REQUESTS)} found on average, by ${[...engines].join(' and ')})`;
}

/** Measures at a tenth of the size, then grows the same store to all of it. */
export async function catalogueScenario(pawl, { catalogue }, signal) {
  const guest = new Client(pawl.env.PAWL_URL);
  const owner = guest.as(pawl.env.PAWL_TOKEN);
  await owner.apply(settings());
  const buyers = [guest];
  for (let group = 0; group < GROUPS; group++) buyers.push(await guest.signIn(buyerEmail(group), PASSWORD));
  const random = randomSource(0);
  const run = { owner, buyers, random, signal };

  let loaded = 0;
  for (const size of [Math.ceil(catalogue / 10), catalogue]) {
    while (loaded < size) {
      signal.throwIfAborted();
      await owner.apply({
        products: Array.from({ length: Math.min(BATCH, size - loaded) }, () => productAt(loaded++)),
      });
    }
    await settled(owner);
    await query(pawl.env.DATABASE_URL, 'vacuum analyze');
    console.log(`${size} products, ${GROUPS} groups, ${RULES} rules`);

    const rebuild = await timed(async () => {
      await owner.ask(`mutation { rebuildComplianceCache { ${PROBLEMS} } }`);
      await settled(owner);
    });
    print('full rebuild', `${(rebuild / 1000).toFixed(1)} s`);
    print('change visible, slowest', `${(await slowestChange(run, size)).toFixed(0)} ms`);
    for (const [suffix, fields] of [
      ['', PAGE],
      [' with facets', `${PAGE} ${FACETS}`],
    ]) {
      print(`listing${suffix}`, await latency(run, fields, () => someListing(random)));
      print(`search${suffix}`, await latency(run, fields, () => someSearch(random, size)));
    }
  }
  return [];
}
