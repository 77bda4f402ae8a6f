import { session } from '$lib/session';
import type { Option } from '$lib/types';
import { fuzzyFilter } from '$lib/utils/fuzzy';
import { slugOf } from './slug';

type Terms = ReadonlyArray<{ slug: string; name: string }>;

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

export const channelNames = (codes: string[]): string =>
  codes.map((code) => session().myChannels.find((one) => one.code === code)?.name ?? code).join(', ') ||
  'All channels';
