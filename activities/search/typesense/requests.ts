import { MIN_TYPO_LENGTH } from '../../../shared/search/words.js';
import type { SearchQuery, SearchSet, SearchSort } from '../../../shared/strategies/search.js';
import { slotTag, tag } from './documents.js';

export type Request = Record<string, string | number | boolean>;

const anyOf = (field: string, values: string[]) => `${field}:=[${values.join()}]`;
const noneOf = (field: string, values: string[]) =>
  values.length > 0 ? [`${field}:!=[${values.join()}]`] : [];

const tagsOf = ({ slugs, facets }: SearchSet) => [
  ...slugs.map((slug) => tag('slug', slug)),
  ...facets.map((facet) => tag('facet', facet)),
];

/** The products whose price the caller may know. */
export const priced = ({ currency, unpricedSlots, barredSlots, minPrice = 0 }: SearchQuery): string[] => [
  `price_${currency}:>=${minPrice}`,
  ...noneOf('slots', unpricedSlots.filter((slot) => !barredSlots.includes(slot)).map(slotTag)),
];

export const unpriced = ({ currency, unpricedSlots }: SearchQuery): string[] => [
  unpricedSlots.length > 0
    ? `(price_${currency}:<0 || ${anyOf('slots', unpricedSlots.map(slotTag))})`
    : `price_${currency}:<0`,
];

function filtersOf(query: SearchQuery): string[] {
  const { channel, currency, group, barredSlots, minPrice, maxPrice } = query;
  return [
    anyOf('tags', [tag('everywhere'), tag('channel', channel)]),
    ...query.within.map(tagsOf).map((tags) => anyOf('tags', tags.length > 0 ? tags : [tag('nothing')])),
    ...noneOf('tags', query.outside.flatMap(tagsOf)),
    ...(group ? [anyOf('visible_group_ids', [tag('group', group.id)])] : []),
    ...noneOf('slots', (group?.otherSlots ?? barredSlots).map(slotTag)),
    ...((minPrice ?? maxPrice) === undefined ? [] : priced(query)),
    ...(maxPrice === undefined ? [] : [`price_${currency}:<=${maxPrice}`]),
  ];
}

/** Left to itself, Typesense would drop, split or join words, and stop at the first few spellings that it finds. */
function textOf({ text }: SearchQuery): Request {
  if (!text) return { q: '*' };
  const strict = {
    q: text.words.join(' '),
    prefix: false,
    drop_tokens_threshold: 0,
    split_join_tokens: 'off',
    prioritize_exact_match: false,
  };
  if (!text.typos) return { ...strict, query_by: 'name_prefixes,other_prefixes', num_typos: 0 };
  return {
    ...strict,
    query_by: 'name_prefixes,other_prefixes,words',
    num_typos: '0,0,1',
    min_len_1typo: MIN_TYPO_LENGTH,
    typo_tokens_threshold: 1_000_000,
    max_candidates: 100,
  };
}

export const requestFor = (query: SearchQuery, extraFilters: string[] = []): Request => ({
  ...textOf(query),
  filter_by: [...new Set([...filtersOf(query), ...extraFilters])].join(' && '),
  include_fields: 'id',
  highlight_fields: 'none',
});

export function sortBy({ text, currency }: SearchQuery, sort: SearchSort): string {
  const bySku = text && `_eval(tags:=${tag('sku', text.typed.toLowerCase())}):desc`;
  return {
    RELEVANCE: bySku ? `${bySku},_text_match:desc,position:asc` : 'position:asc',
    NAME: 'sort_name:asc,position:asc',
    PRICE_ASC: `price_${currency}:asc,position:asc`,
    PRICE_DESC: `price_${currency}:desc,position:asc`,
    NEWEST: 'position:desc',
    OLDEST: 'position:asc',
  }[sort];
}
