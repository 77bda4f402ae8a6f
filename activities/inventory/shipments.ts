import type { Db } from '../../shared/db/database.js';
import { changeStock, lockStock, rowsByVariant, type StockChange, type StockRow } from './stock-rows.js';

/** What each thing that can happen to a unit does to the counters, and which of the order's units it can happen to. */
const EFFECTS = {
  ship: { from: 'held', reserved: -1, onHand: -1, shipped: 1 },
  release: { from: 'held', reserved: -1, onHand: 0, shipped: 0 },
  writeOff: { from: 'held', reserved: -1, onHand: -1, shipped: 0 },
  restock: { from: 'shipped', reserved: 0, onHand: 1, shipped: -1 },
} as const;

export interface UnitMove {
  effect: keyof typeof EFFECTS;
  variantId: string;
  units: number;
}

function changesOf({ effect, variantId, units }: UnitMove, rows: StockRow[]): StockChange[] {
  const { from, reserved, onHand, shipped } = EFFECTS[effect];
  let left = units;
  return rows.flatMap((row) => {
    const taken = Math.min(left, row[from]);
    left -= taken;
    const change = { reserved: reserved * taken, onHand: onHand * taken, shipped: shipped * taken };
    return taken > 0 ? [{ variantId, warehouse: row.warehouse, ...change }] : [];
  });
}

/** Moves an order's units in the warehouses that they were reserved in. Untracked units have no rows, so nothing moves. */
export async function moveUnits(tx: Db, orderId: string, moves: UnitMove[]): Promise<void> {
  const stock = rowsByVariant(await lockStock(tx, orderId));
  await changeStock(
    tx,
    orderId,
    moves.flatMap((move) => changesOf(move, stock.get(move.variantId) ?? [])),
  );
}
