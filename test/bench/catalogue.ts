// A made-up catalogue that is the same on every run.

export const GROUPS = 20;
export const RULES = 200;
export const PASSWORD = 'the benchmark buyer';
const [CATEGORIES, COLLECTIONS, BRANDS, STYLES, WORDS] = [100, 40, 300, 30, 5000];
const SYLLABLES = 'ba ce di fo gu ha ke li mo nu pa re si to vu wa xe yo za bri'.split(' ');
const STATES = ['UT', 'TX', 'CA', 'NY', 'PA'];
const SORTS = ['RELEVANCE', 'NAME', 'PRICE_ASC', 'PRICE_DESC', 'NEWEST'];

/** Gives whole numbers below a limit. */
export function randomSource(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor(((Math.imul(state ^ (state >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32) * limit);
  };
}

const wordAt = (index) =>
  [1, 20, 400].map((place) => SYLLABLES[Math.floor(index / place) % 20]).join('') + 'n';

/** Some words are far commoner than others, as in real names. */
const someWord = (random) => wordAt(Math.floor((random(1e6) / 1e6) ** 2 * WORDS));
const someWords = (random, length) => Array.from({ length }, () => someWord(random)).join(' ');

export function productAt(index) {
  const random = randomSource(index);
  return {
    slug: `item-${index}`,
    name: someWords(random, 3),
    description: someWords(random, 6),
    brand: `brand-${random(BRANDS)}`,
    categories: [`category-${random(CATEGORIES)}`],
    collections: [`collection-${random(COLLECTIONS)}`],
    traits: { style: `style-${random(STYLES)}` },
    variants: [{ sku: `IT${index}`, price: `${1 + random(500)}.00` }],
  };
}

function ruleAt(index) {
  const goods = [
    { type: 'product_category', category_id: `category-${index % CATEGORIES}` },
    { type: 'product_collection', collection_id: `collection-${index % COLLECTIONS}` },
    { type: 'product_trait', key: 'style', value: `style-${index % STYLES}` },
    { type: 'product_price_above', threshold: String(480 + (index % 19)) },
  ][[0, 1, 0, 2, 0, 3, 0][index % 7]];
  const inGroup = { type: 'customer_group', customer_group_id: `group-${index % GROUPS}` };
  const inState = { type: 'location_state', states: [STATES[index % STATES.length]] };
  const viewers = index % 23 === 0 ? [{ type: 'not_logged_in' }] : index % 9 === 0 ? [inState] : [inGroup];
  const flag = ['hide_from_storefront', 'exclude_from_search', 'hide_prices'][Math.floor(index / 20) % 3];
  return { code: `rule-${index}`, conditions: [goods, ...viewers], enforce: [flag] };
}

const many = (length, make) => Array.from({ length }, (_, index) => make(index));

export const buyerEmail = (group) => `buyer@group-${group}.example`;

export const settings = () => ({
  customerGroups: many(GROUPS, (group) => ({ code: `group-${group}` })),
  accounts: many(GROUPS, (group) => ({
    code: `account-${group}`,
    group: `group-${group}`,
    users: [{ email: buyerEmail(group), password: PASSWORD }],
  })),
  complianceRules: many(RULES, ruleAt),
});

export const someLocation = (random) => (random(2) ? `US-${STATES[random(STATES.length)]}` : undefined);

export function someListing(random) {
  const category = `category-${random(CATEGORIES)}`;
  const filters = [
    { category },
    { category, maxPrice: String(50 + random(400)) },
    { category, traits: [{ key: 'style', values: [`style-${random(STYLES)}`] }] },
    { collection: `collection-${random(COLLECTIONS)}` },
    { brand: `brand-${random(BRANDS)}` },
  ];
  return { ...filters[random(filters.length)], sort: SORTS[random(SORTS.length)], offset: 24 * random(2) };
}

export function someSearch(random, size) {
  const { name, categories, variants } = productAt(random(size));
  const [first, second] = name.split(' ');
  const searches = [
    { search: first },
    { search: first, sort: SORTS[random(SORTS.length)] },
    { search: first, category: categories[0] },
    { search: `${first} ${second.slice(0, 4)}` },
    { search: first.slice(0, 4) },
    { search: `${first.slice(0, 3)}q${first.slice(4)}` },
    { search: variants[0].sku },
  ];
  return searches[random(searches.length)];
}
