import type { Address } from '../../shared/addresses/address.js';
import { mergeLines } from '../../shared/checkout/lines.js';
import type { Line, PricedItem } from '../../shared/checkout/types.js';
import type { Db } from '../../shared/db/database.js';
import { problem, refuse, refuseIfAny, type Problem } from '../../shared/problems.js';
import { ask, type Scope } from '../../shared/runtime/scope.js';
import type { Allocation, StockNeed } from '../../shared/strategies/inventory.js';
import { changeStock, lockStock, rowsByVariant, type StockRow } from './stock-rows.js';

interface WantedStock {
  variantId: string;
  sku: string;
  quantity: number;
  /** The input that a shortage is reported on. */
  field: string;
}

/** The tracked ones among the items. `asked` are the lines before they were merged, where they differ. */
export function wantedStock(
  items: Array<Pick<PricedItem, 'variantId' | 'sku' | 'quantity' | 'trackStock'>>,
  asked: Line[] = items,
): WantedStock[] {
  const places = new Map(mergeLines(asked).map(({ sku, index }) => [sku, index]));
  return items
    .filter((item) => item.trackStock)
    .map(({ variantId, sku, quantity }) => ({
      variantId,
      sku,
      quantity,
      field: `lines.${places.get(sku)}.quantity`,
    }));
}

const total = (numbers: number[]) => numbers.reduce((sum, value) => sum + value, 0);

export const outOfStock = (
  { sku, quantity, field }: Omit<WantedStock, 'variantId'>,
  available: number,
): Problem => problem('OUT_OF_STOCK', `${sku}: ${quantity} wanted, but only ${available} available.`, field);

function assertFits(allocations: Allocation[], needs: StockNeed[]): void {
  const left = new Map(needs.map((need) => [need.variantId, structuredClone(need)]));
  for (const { variantId, warehouse, quantity } of allocations) {
    const need = left.get(variantId);
    const source = need?.warehouses.find(({ code }) => code === warehouse);
    if (
      !need ||
      !source ||
      !Number.isInteger(quantity) ||
      quantity < 0 ||
      quantity > Math.min(need.quantity, source.available)
    ) {
      throw new Error(
        `It took ${quantity} of ${need?.sku ?? variantId} from ${warehouse}, which does not fit`,
      );
    }
    need.quantity -= quantity;
    source.available -= quantity;
  }
}

async function allocate(
  scope: Scope,
  needs: StockNeed[],
  address: Address | undefined,
): Promise<Allocation[]> {
  const strategy = scope.engine.strategies.resolve('inventoryAllocation', scope)!;
  try {
    const request = { needs: structuredClone(needs), address };
    const askOn = (db: Db) =>
      ask({ ...scope, db }, strategy, (context) => strategy.allocate(request, context));
    // An extension gets a savepoint, so that a failed statement of its own does not abort the whole step.
    const allocations = await (scope.engine.strategies.extensionOf(strategy)
      ? scope.db.transactional(askOn)
      : askOn(scope.db));
    assertFits(allocations, needs);
    return allocations.filter(({ quantity }) => quantity > 0);
  } catch (err) {
    scope.engine.logger.error({ err, strategy: strategy.name }, 'Stock could not be allocated');
    return refuse('EXTENSION_FAILED', 'Stock could not be reserved. Try again later.');
  }
}

/**
 * Makes the order hold at least the wanted units, or refuses with one problem for each SKU that is short.
 * Call it in a transaction that has locked the checkout's or the order's row.
 */
export async function reserveAtLeast(
  scope: Scope,
  orderId: string,
  wanted: WantedStock[],
  address: Address | undefined,
): Promise<void> {
  if (wanted.length === 0) return;
  const variantIds = wanted.map((want) => want.variantId);
  const stock = rowsByVariant(await lockStock(scope.db, orderId, variantIds));
  const rank = (row: StockRow) => scope.settings.warehouses.findIndex(({ code }) => code === row.warehouse);

  const lacking = wanted
    .map((want) => {
      const rows = (stock.get(want.variantId) ?? []).sort((a, b) => rank(a) - rank(b));
      const held = total(rows.map((row) => row.held));
      const warehouses = rows.map((row) => ({ code: row.warehouse, available: row.available }));
      const need = { variantId: want.variantId, sku: want.sku, quantity: want.quantity - held, warehouses };
      return { want, held, need, available: total(rows.map((row) => row.available)) };
    })
    .filter(({ need }) => need.quantity > 0);

  const needs = lacking.filter(({ need, available }) => need.quantity <= available).map(({ need }) => need);
  const allocations = needs.length > 0 ? await allocate(scope, needs, address) : [];
  const allocated = new Map<string, number>();
  for (const { variantId, quantity } of allocations)
    allocated.set(variantId, (allocated.get(variantId) ?? 0) + quantity);

  refuseIfAny(
    lacking.flatMap(({ want, held, need, available }) => {
      const got = need.quantity > available ? available : (allocated.get(want.variantId) ?? 0);
      return got < need.quantity ? [outOfStock(want, held + got)] : [];
    }),
  );
  const changes = allocations.map(({ variantId, warehouse, quantity }) => ({
    variantId,
    warehouse,
    reserved: quantity,
  }));
  await changeStock(scope.db, orderId, changes);
}

/** Gives back what the order holds beyond `keep`, which is a number of units for each variant. */
export async function releaseStock(tx: Db, orderId: string, keep = new Map<string, number>()): Promise<void> {
  const toKeep = new Map(keep);
  const changes = (await lockStock(tx, orderId)).flatMap(({ variantId, warehouse, held }) => {
    const kept = Math.min(held, toKeep.get(variantId) ?? 0);
    toKeep.set(variantId, (toKeep.get(variantId) ?? 0) - kept);
    return kept < held ? [{ variantId, warehouse, reserved: kept - held }] : [];
  });
  await changeStock(tx, orderId, changes);
}
