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

/** Judges products for the published edition and for the one being built. Gives those that it judged. */
export async function cacheProducts(
  engine: Engine,
  tx: Db,
  batch: ProductBatch,
): Promise<Array<{ id: string; position: string }>> {
  const { published, building } = await lockCache(tx);
  const bySlot = new Map([...published.rules, ...(building?.rules ?? [])].map((rule) => [rule.slot, rule]));
  const tests = [...bySlot].map(([slot, rule]) => ({ slot, test: productTest(engine, rule.conditions) }));
  const products = await productFacts(tx, batch);
  // What cannot be judged counts as a match.
  const rows = products.map((product) => [
    product.id,
    bitsOf(tests.filter(({ test }) => test(product) !== false).map(({ slot }) => slot)),
  ]);
  await tx.execute(
    `insert into compliance_cache as cache (product_id, matches)
     select (entry ->> 0)::uuid, (entry ->> 1)::varbit from jsonb_array_elements(?) entry
     on conflict (product_id) do update set matches = excluded.matches where cache.matches <> excluded.matches`,
    [JSON.stringify(rows)],
  );
  return products;
}
