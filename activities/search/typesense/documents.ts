import { createHash } from 'node:crypto';
import type { CollectionFieldSchema } from 'typesense/lib/Typesense/Collection.js';
import { bandOf } from '../../../shared/search/facets.js';
import { isSpelled } from '../../../shared/search/words.js';
import type { IndexBuild, SearchDocument } from '../../../shared/strategies/search.js';

const TAG_LENGTH = 20;

/** Filters name only digests, so no text of a user's is ever read as filter syntax, or loses its punctuation. */
export const tag = (kind: string, value = ''): string =>
  createHash('sha256').update(`${kind} ${value}`).digest('hex').slice(0, TAG_LENGTH);

export const slotTag = (slot: number): string => `s${slot}`;

const hex = (text: string) => Buffer.from(text).toString('hex');

// Typesense would count values that differ only in case or punctuation as one.
const encodeFacet = (facet: string) => tag('facet', facet) + hex(facet);

export function decodeFacet(value: string): string {
  const facet = Buffer.from(value.slice(TAG_LENGTH), 'hex').toString();
  if (encodeFacet(facet) !== value) throw new Error('Typesense has cut a facet value short');
  return facet;
}

/** Typesense takes only the last word of a query as a prefix, and tries only a few of its endings. */
function prefixesOf(words: string[]): string {
  const prefixes = new Set<string>();
  for (const word of words) {
    let prefix = '';
    for (const letter of word) prefixes.add((prefix += letter));
  }
  return [...prefixes].join(' ');
}

export const fieldsOf = ({ currencies }: IndexBuild): CollectionFieldSchema[] => [
  { name: 'position', type: 'int32' },
  { name: 'sort_name', type: 'string', sort: true },
  { name: 'name_prefixes', type: 'string' },
  { name: 'other_prefixes', type: 'string' },
  { name: 'words', type: 'string' },
  { name: 'tags', type: 'string[]' },
  { name: 'slots', type: 'string[]' },
  { name: 'visible_group_ids', type: 'string[]' },
  { name: 'facets', type: 'string[]', facet: true },
  ...currencies.flatMap((currency): CollectionFieldSchema[] => [
    { name: `price_${currency}`, type: 'int64' },
    { name: `band_${currency}`, type: 'int32', facet: true },
  ]),
];

export function toTypesense({ currencies }: IndexBuild, document: SearchDocument): object {
  const { id, position, shown, channels, nameWords, otherWords, facets, prices } = document;
  const soldIn = channels.length > 0 ? channels.map((code) => tag('channel', code)) : [tag('everywhere')];
  return {
    id,
    position,
    // In hex it sorts by bytes, as PostgreSQL does. The prefix keeps it from being empty.
    sort_name: `0${hex(document.sortName)}`,
    name_prefixes: prefixesOf(nameWords),
    other_prefixes: prefixesOf(otherWords),
    words: [...nameWords, ...otherWords].filter(isSpelled).join(' '),
    tags: [
      ...(shown ? soldIn : []),
      tag('slug', document.slug),
      ...document.skus.map((sku) => tag('sku', sku)),
      ...facets.map((facet) => tag('facet', facet)),
    ],
    slots: document.slots.map(slotTag),
    visible_group_ids: document.visibleGroups.map((group) => tag('group', group)),
    facets: facets.map(encodeFacet),
    // -1 stands for no price.
    ...Object.fromEntries(
      currencies.flatMap((currency) => [
        [`price_${currency}`, prices[currency] ?? -1],
        [`band_${currency}`, bandOf(prices[currency] ?? -1)],
      ]),
    ),
  };
}
