import { sqlOn, type Db } from '../database.js';

/** Units that can be ordered now, over all warehouses, by variant id. */
export async function availableStock(db: Db, variantIds: readonly string[]): Promise<Map<string, number>> {
  if (variantIds.length === 0) return new Map();
  const rows = await sqlOn(db)<{ id: string; available: number }>(
    `select variant_id as id, least(sum(greatest(on_hand - reserved, 0)), 2147483647)::int as available
     from stock_level where variant_id in (?) group by variant_id`,
    [variantIds],
  );
  return new Map(rows.map(({ id, available }) => [id, available]));
}
