import { splitPairs } from '../../../shared/import/cell-text.js';
import { slugOf } from '../../../shared/store/catalog-input.js';
import type { Row } from '../csv/row.js';
import { codeIn, optionFields, pricesOf, unitsOf } from './fields.js';
import { familiesBySlug, type Options, type ProductFormat } from './format.js';

function optionsOf(row: Row, head: Row | undefined): Options {
  const names = head?.list('optionGroups') ?? [];
  return (row.list('optionValues') ?? []).map((value, index) => [names[index] ?? '', value]);
}

/** A facet may have several values, which a trait holds as one text. */
function facetsOf(row: Row, title: string): Map<string, string[]> {
  const facets = new Map<string, string[]>();
  for (const [name, value] of splitPairs(row.text(title) ?? ''))
    facets.set(name, [...(facets.get(name) ?? []), value]);
  return facets;
}

const asTraits = (facets: Array<[string, string[]]>) =>
  Object.fromEntries(facets.map(([name, values]) => [name, values.join(', ')]));

export const vendure: ProductFormat = {
  name: 'Vendure',
  recognises: (columns) => columns.has('name', 'sku', ['optionValues', 'stockOnHand', 'facets']),
  families(rows) {
    let slug: string | undefined;
    const slugOfRow = (row: Row) => {
      const name = row.text('name');
      return (slug = row.text('slug') ?? (name ? slugOf(name) : slug));
    };
    return familiesBySlug(rows, slugOfRow, 'name');
  },
  isVariant: () => true,
  sku: (row) => codeIn(row, 'sku'),
  options: optionsOf,
  images: (row) => row.list('assets')?.concat(row.list('variantAssets') ?? []),

  product(head) {
    const facets = facetsOf(head, 'facets');
    return {
      name: head.text('name'),
      description: head.text('description'),
      taxCategory: head.text('taxCategory'),
      brand: facets.get('brand')?.[0],
      categories: facets.get('category'),
      traits: asTraits([...facets].filter(([name]) => name !== 'brand' && name !== 'category')),
    };
  },

  variant(row, context, head) {
    const options = optionsOf(row, head);
    const expected = head?.list('optionGroups')?.length ?? options.length;
    if (options.length !== expected)
      row.refuse(
        'optionValues',
        `Has ${options.length} values, and the product has ${expected} option groups.`,
      );
    if (row.text('taxCategory') && row.text('taxCategory') !== head?.text('taxCategory'))
      context.notes.warn(
        row.number,
        "It gets the tax category of its product's first row: a product has only one.",
      );
    return {
      ...optionFields(options, asTraits([...facetsOf(row, 'variantFacets')])),
      ...pricesOf(row, context.currency, 'price'),
      stock: unitsOf(row, 'stockOnHand', context) ?? undefined,
      trackStock: row.flag('trackInventory'),
    };
  },
};
