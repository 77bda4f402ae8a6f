import { shopperOf } from '../../shared/auth/caller.js';
import type { Line } from '../../shared/checkout/types.js';
import { judgeProducts, type Verdict } from '../../shared/compliance/judge.js';
import { isBarred } from '../../shared/compliance/rules.js';
import type { Cart } from '../../shared/db/entities/index.js';
import { findItems } from '../../shared/db/reads/items.js';
import { Decimal, money, type Money } from '../../shared/money/money.js';
import { viewerOf } from '../compliance/viewer.js';
import type { Context } from '../context.js';
import { priceFor } from '../pricing/prices.js';

export interface CartLineView extends Line {
  name?: string;
  productId?: string;
  compliance?: Verdict;
  unitPrice?: Money;
  total?: Money;
}

export async function viewLines(
  { lines, shippingAddress }: Cart['contents'],
  context: Context,
): Promise<CartLineView[]> {
  const { db, channel, caller } = context;
  const items = await findItems(
    db,
    channel,
    shopperOf(caller),
    lines.map(({ sku }) => sku),
  );
  const browsing = await viewerOf(context);
  const productIds = [...items.values()].map(({ productId }) => productId);
  const judged = await judgeProducts(
    context,
    { ...browsing, place: shippingAddress ?? browsing.place },
    productIds,
  );
  const verdicts = new Map(productIds.map((id, index) => [id, judged[index]!]));

  return Promise.all(
    lines.map(async (line) => {
      const item = items.get(line.sku);
      const compliance = item && verdicts.get(item.productId);
      if (!item || !compliance?.accessible) return line;
      const named = { ...line, name: item.name, productId: item.productId, compliance };
      if (isBarred(compliance, 'price')) return named;
      const unitPrice = await priceFor(context, { ...item, ...line });
      return {
        ...named,
        unitPrice,
        total: money(new Decimal(unitPrice.amount).times(line.quantity), unitPrice.currency),
      };
    }),
  );
}

// Several of a cart's fields need its lines, and a cart's object belongs to one request.
const viewed = new WeakMap<Cart, Promise<CartLineView[]>>();

export function cartLines(cart: Cart, context: Context): Promise<CartLineView[]> {
  if (!viewed.has(cart)) viewed.set(cart, viewLines(cart.contents, context));
  return viewed.get(cart)!;
}
