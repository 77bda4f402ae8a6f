import { createHash } from 'node:crypto';
import { sqlOn, type Db } from '../../../shared/db/database.js';
import { isStorable } from '../../../shared/input/fields.js';
import { slugOf } from '../../../shared/store/catalog-input.js';
import { forEachInBatches, inBatches } from '../batches.js';
import type { Row } from '../csv/row.js';
import type { Notes } from '../notes.js';
import type { Family, Options, ProductFormat } from './format.js';
import { UniqueNames } from './unique-names.js';

const MAX_MADE_LENGTH = 90;
const ROUNDED_BY_SPREADSHEET = /^\d([.,]\d+)?E\+\d+$/;

function makeSku(slug: string, options: Options): string {
  const sku = [slug, ...options.map(([, value]) => slugOf(value))].join('-');
  if (sku.length <= MAX_MADE_LENGTH) return sku;
  const hash = createHash('sha256').update(sku).digest('hex').slice(0, 8);
  return `${sku.slice(0, MAX_MADE_LENGTH - 9)}-${hash}`;
}

/** Each variant row's SKU. Rows that will be refused get theirs too, so that mending one moves no other's. */
export async function assignSkus(
  format: ProductFormat,
  families: Family[],
  notes: Notes,
): Promise<Map<Row, string>> {
  const given = new Set<string>();
  await forEachInBatches(families, ({ rows }) => rows.forEach((row) => given.add(format.sku(row) ?? '')));
  const names = new UniqueNames(given);
  const skus = new Map<Row, string>();

  function assign(row: Row, { slug, head }: Family): void {
    const own = format.sku(row);
    if (own && ROUNDED_BY_SPREADSHEET.test(own))
      return notes.refuse(
        row.number,
        `The SKU "${own}" is a number that a spreadsheet has rounded. Format the column as text.`,
      );
    if (!own && !slug) return notes.refuse(row.number, 'It has no SKU, and names no product.');
    const sku = own ? names.claim(own, true) : names.claim(makeSku(slug!, format.options?.(row, head) ?? []));
    if (sku !== own && !slug) return notes.refuse(row.number, `The SKU "${own}" is in an earlier row too.`);
    if (sku !== own)
      notes.warn(
        row.number,
        `${own ? `The SKU "${own}" is repeated` : 'It has no SKU'}, so it gets "${sku}".`,
      );
    skus.set(row, sku);
  }

  await forEachInBatches(families, (family) => {
    for (const row of family.rows) if (format.isVariant(row)) assign(row, family);
  });
  return skus;
}

export interface Owner {
  sku: string;
  slug: string;
  isOnSale: boolean;
}

/** The products that already hold these SKUs. */
export async function findOwners(db: Db, skus: string[], currency: string): Promise<Map<string, Owner>> {
  const owners = new Map<string, Owner>();
  for await (const batch of inBatches(skus.filter(isStorable))) {
    const found = await sqlOn(db)<Owner>(
      `select sku, (select slug from product where id = product_id),
              exists (select from price where variant_id = variant.id and currency = ? and sale_amount is not null)
                and coalesce(sale_ends_at > now(), true) as "isOnSale"
       from variant where sku in (?)`,
      [currency, batch],
    );
    for (const owner of found) owners.set(owner.sku, owner);
  }
  return owners;
}
