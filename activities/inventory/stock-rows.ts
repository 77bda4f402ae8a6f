import { sqlOn, type Db } from '../../shared/db/database.js';

/** One warehouse's stock of a variant, with one order's part in it. */
export interface StockRow {
  variantId: string;
  warehouse: string;
  onHand: number;
  available: number;
  held: number;
  shipped: number;
}

/** Differences, not new values. */
export interface StockChange {
  variantId: string;
  warehouse: string;
  reserved?: number;
  onHand?: number;
  shipped?: number;
}

/** Locks the rows of the given variants and of those the order holds, always in one order so that nothing deadlocks. */
export const lockStock = (tx: Db, orderId: string, variantIds: string[] = []): Promise<StockRow[]> =>
  sqlOn(tx)<StockRow>(
    `select level.variant_id as "variantId", level.warehouse, level.on_hand as "onHand",
            greatest(level.on_hand - level.reserved, 0) as available,
            coalesce(own.reserved, 0) as held, coalesce(own.shipped, 0) as shipped
     from stock_level level
     left join stock_reservation own
       on own.order_id = ? and own.variant_id = level.variant_id and own.warehouse = level.warehouse
     where level.variant_id = any(?::uuid[] || array(select variant_id from stock_reservation where order_id = ?))
     order by level.variant_id, level.warehouse collate "C"
     for no key update of level`,
    [orderId, `{${variantIds.join()}}`, orderId],
  );

/** Moves the counters of rows that `lockStock` has locked. */
export async function changeStock(tx: Db, orderId: string, changes: StockChange[]): Promise<void> {
  if (changes.length === 0) return;
  await sqlOn(tx)(
    `with change as (
       select "variantId" as variant_id, warehouse, coalesce(sum(reserved), 0) as reserved,
              coalesce(sum("onHand"), 0) as on_hand, coalesce(sum(shipped), 0) as shipped
       from jsonb_to_recordset(?) as given("variantId" uuid, warehouse text, reserved int, "onHand" int, shipped int)
       group by 1, 2
     ), levels as (
       update stock_level level
       set reserved = level.reserved + change.reserved, on_hand = greatest(level.on_hand + change.on_hand, 0)
       from change where level.variant_id = change.variant_id and level.warehouse = change.warehouse
     )
     insert into stock_reservation as own (order_id, variant_id, warehouse, reserved, shipped)
     select ?, variant_id, warehouse, reserved, shipped from change
     on conflict (order_id, variant_id, warehouse)
     do update set reserved = own.reserved + excluded.reserved, shipped = own.shipped + excluded.shipped`,
    [JSON.stringify(changes), orderId],
  );
}

export function rowsByVariant(rows: StockRow[]): Map<string, StockRow[]> {
  const grouped = new Map<string, StockRow[]>();
  for (const row of rows) grouped.set(row.variantId, [...(grouped.get(row.variantId) ?? []), row]);
  return grouped;
}
