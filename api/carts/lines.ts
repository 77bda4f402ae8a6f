import { shopperOf } from '../../shared/auth/caller.js';
import type { Line } from '../../shared/checkout/types.js';
import type { Cart } from '../../shared/db/entities/index.js';
import { findItems, type Item } from '../../shared/db/reads/items.js';
import { Decimal, money, type Money } from '../../shared/money/money.js';
import type { Batch, Context } from '../context.js';
import { priceFor } from '../pricing/prices.js';

export interface CartLineView extends Line {
  name?: string;
  unitPrice?: Money;
  total?: Money;
}

const itemsBySku: Batch<Item | undefined> = async ({ db, channel, caller }, skus) => {
  const items = await findItems(db, channel, shopperOf(caller), [...new Set(skus)]);
  return skus.map((sku) => items.get(sku));
};

export const pricedLines = ({ contents }: Cart, context: Context): Promise<CartLineView[]> =>
  Promise.all(
    contents.lines.map(async (line) => {
      const item = await context.load(itemsBySku, line.sku);
      if (!item) return line;
      const unitPrice = await priceFor(context, { ...item, ...line });
      const total = money(new Decimal(unitPrice.amount).times(line.quantity), unitPrice.currency);
      return { ...line, name: item.name, unitPrice, total };
    }),
  );
