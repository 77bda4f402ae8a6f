import type {
  Allocation,
  InventoryAllocationStrategy,
  StockNeed,
} from '../../shared/strategies/inventory.js';

function allocateOne({ variantId, quantity, warehouses }: StockNeed): Allocation[] {
  const whole = warehouses.find(({ available }) => available >= quantity);
  let missing = quantity;
  return (whole ? [whole] : warehouses).map(({ code, available }) => {
    const taken = Math.min(missing, available);
    missing -= taken;
    return { variantId, warehouse: code, quantity: taken };
  });
}

/** Takes a line from the first warehouse that has all of it, or else from each in turn. */
export const preferredWarehouses: InventoryAllocationStrategy = {
  name: 'preferred_warehouses',
  allocate: ({ needs }) => needs.flatMap(allocateOne),
};
