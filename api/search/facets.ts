import { sqlOn } from '../../shared/db/database.js';
import type { Term } from '../../shared/db/entities/index.js';
import { money } from '../../shared/money/money.js';
import { fromMinorUnits, PRICE_BANDS, readFacet, type TermFacet } from '../../shared/search/facets.js';
import type { FacetCounts } from '../../shared/strategies/search.js';
import type { Context } from '../context.js';
import type { Facets } from '../generated/types.js';

/** Gives an engine's counts their names, and an order that does not depend on the engine. */
export async function describeFacets({ db, channel }: Context, counts: FacetCounts): Promise<Facets> {
  const facets = counts.values
    .toSorted((a, b) => b.count - a.count || (a.value < b.value ? -1 : 1))
    .map(({ value, count }) => ({ ...readFacet(value), count }));
  const terms = facets.filter((facet) => facet.kind !== 'trait');
  const rows =
    terms.length > 0
      ? await sqlOn(db)<Term>('select * from term where slug in (?)', [terms.map(({ slug }) => slug)])
      : [];
  const names = new Map(rows.map(({ kind, slug, name }) => [`${kind} ${slug}`, name]));
  const ofKind = (wanted: TermFacet) =>
    terms
      .filter(({ kind }) => kind === wanted)
      .map(({ kind, slug, count }) => ({ slug, count, name: names.get(`${kind} ${slug}`) ?? slug }));
  const price = (units: number) => money(fromMinorUnits(units, channel.currency), channel.currency);

  return {
    categories: ofKind('category'),
    collections: ofKind('collection'),
    brands: ofKind('brand'),
    traits: facets.filter((facet) => facet.kind === 'trait'),
    prices: counts.priceBands
      .toSorted((a, b) => a.band - b.band)
      .map(({ band, count }) => {
        const next = PRICE_BANDS[band + 1];
        return { min: price(PRICE_BANDS[band]!), max: next === undefined ? null : price(next - 1), count };
      }),
  };
}
