import { bitsOf } from '../../shared/compliance/cache.js';
import { productTest } from '../../shared/compliance/conditions.js';
import { lockName, type Db } from '../../shared/db/database.js';
import { ComplianceState } from '../../shared/db/entities/index.js';
import { productFacts, type ProductBatch } from '../../shared/db/reads/product-facts.js';
import type { Engine } from '../../shared/runtime/engine.js';

/** Lines up all that writes the cache, so that no page of a rebuild overwrites a later save of a product. */
export async function lockCache(tx: Db): Promise<ComplianceState> {
  await lockName(tx, 'compliance cache');
  return tx.findOneOrFail(ComplianceState, { id: 'compliance' });
}

/** Each product's bits, for the published edition and for the one being built. */
export async function judgeForCache(
  engine: Engine,
  tx: Db,
  batch: ProductBatch,
): Promise<Array<{ id: string; position: string; matches: string }>> {
  const { published, building } = await lockCache(tx);
  const bySlot = new Map([...published.rules, ...(building?.rules ?? [])].map((rule) => [rule.slot, rule]));
  const tests = [...bySlot].map(([slot, rule]) => ({ slot, test: productTest(engine, rule.conditions) }));
  const products = await productFacts(tx, batch);
  // What cannot be judged counts as a match.
  return products.map((product) => ({
    id: product.id,
    position: product.position,
    matches: bitsOf(tests.filter(({ test }) => test(product) !== false).map(({ slot }) => slot)),
  }));
}

/** Writes only the bits that have changed. Gives the products that it judged. */
export async function cacheProducts(
  engine: Engine,
  tx: Db,
  batch: ProductBatch,
): Promise<Array<{ id: string; position: string }>> {
  const products = await judgeForCache(engine, tx, batch);
  if (products.length === 0) return products;
  // The range keeps PostgreSQL from reading the whole table for each page.
  const positions = products.map(({ position }) => Number(position));
  await tx.execute(
    `update search_entry entry set matches = judged.matches
     from json_to_recordset(?) as judged(id uuid, matches varbit)
     where entry.product_id = judged.id and entry.matches <> judged.matches and entry.position between ? and ?`,
    [JSON.stringify(products), Math.min(...positions), Math.max(...positions)],
  );
  return products;
}
