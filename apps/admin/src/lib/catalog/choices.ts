import { channelNames } from '$lib/session';
import type { Option } from '$lib/types';
import { fuzzyFilter } from '$lib/utils/fuzzy';
import { slugOf } from './slug';

type Terms = ReadonlyArray<{ slug: string; name: string }>;

/** The goods that a promotion or a fee is on. */
export type Selection = Record<'products' | 'skus' | 'categories' | 'collections', string[]>;

export const bySlug = (terms: Terms): Option[] =>
  terms.map(({ slug, name }) => ({ value: slug, label: name }));

/** A `search` among terms that also offers the text as a new one, which a save creates by naming it. */
export const searchOrCreate =
  (terms: Terms) =>
  async (text: string): Promise<Option[]> => {
    const hits = fuzzyFilter(bySlug(terms), text, ({ label }) => label);
    const isNew = text && !terms.some(({ slug }) => slug === slugOf(text));
    return isNew ? [...hits, { value: text, label: text, detail: 'Create' }] : hits;
  };

export const describeChannels = (codes: string[]): string => channelNames(codes).join(', ') || 'All channels';
