import { Variant, Warehouse } from '../../shared/db/entities/index.js';
import { refuse } from '../../shared/problems.js';
import type { Handler } from '../commands/context.js';

const MAX_ON_HAND = 1_000_000_000;

/** Adds or removes units, which unlike setting a number loses no sale made meanwhile. */
export const adjustStock: Handler<'adjustStock'> = async ({ tx }, { sku, warehouse: code, by }) => {
  const variant = await tx.findOne(Variant, { sku });
  if (!variant) refuse('NOT_FOUND', `There is no SKU "${sku}".`, 'sku');
  if (!variant.trackStock)
    refuse('INVALID_STATE', `Stock is not tracked for ${sku}. Give it a stock first.`, 'sku');
  const warehouse = await tx.findOne(Warehouse, code ? { code } : { isDefault: true });
  if (!warehouse) refuse('NOT_FOUND', `There is no warehouse "${code}".`, 'warehouse');

  const key = [variant.id, warehouse.code];
  await tx.execute(
    'insert into stock_level (variant_id, warehouse, on_hand, reserved) values (?, ?, 0, 0) on conflict do nothing',
    key,
  );
  const changed = await tx.execute(
    `update stock_level set on_hand = on_hand + ?
     where variant_id = ? and warehouse = ? and on_hand::bigint + ? between 0 and ? returning 1`,
    [by, ...key, by, MAX_ON_HAND],
  );
  if (changed.length === 0)
    refuse(
      'INVALID_INPUT',
      by < 0
        ? `${warehouse.name} has fewer than ${-by} on hand.`
        : `A warehouse holds at most ${MAX_ON_HAND}.`,
      'by',
    );
};
