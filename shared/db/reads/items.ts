import type { PricedItem } from '../../checkout/types.js';
import { toAmount, type Amount } from '../../money/money.js';
import type { ChannelInfo } from '../../strategies/context.js';
import { sqlOn, type Db } from '../database.js';

export type Item = Omit<PricedItem, 'quantity'>;

/** True for a row of `product` that the channel, given as the one parameter, sells. */
export const PRODUCT_IN_CHANNEL = `product.enabled and (product.channels = '[]' or product.channels @> to_jsonb(?::text))`;

/** Those of the SKUs that can be bought in the channel, with their prices. `sold` SKUs count whether or not they still can. */
export async function findItems(
  db: Db,
  channel: ChannelInfo,
  skus: string[],
  sold = new Map<string, Amount>(),
): Promise<Map<string, Item>> {
  if (skus.length === 0) return new Map();
  const rows = await sqlOn(db)<{ item: Item }>(
    `select jsonb_strip_nulls(jsonb_build_object(
       'sku', variant.sku, 'variantId', variant.id, 'productId', product.id,
       'name', concat_ws(', ', product.name, variant.name), 'unitPrice', price.amount::text,
       'taxCategory', product.tax_category, 'categories', product.categories, 'traits', product.traits,
       'trackStock', variant.track_stock, 'requiresShipping', variant.requires_shipping,
       'weightGrams', variant.weight_grams, 'lengthMm', variant.length_mm, 'widthMm', variant.width_mm,
       'heightMm', variant.height_mm)) as item
     from variant
     join product on product.id = variant.product_id
     left join price on price.variant_id = variant.id and price.currency = ?
     where variant.sku in (?) and (variant.sku in (?) or price.amount is not null and variant.enabled and ${PRODUCT_IN_CHANNEL})`,
    [channel.currency, skus, [null, ...sold.keys()], channel.code],
  );
  return new Map(
    rows.map(({ item }) => [
      item.sku,
      { ...item, unitPrice: toAmount(sold.get(item.sku) ?? item.unitPrice, channel.currency) },
    ]),
  );
}
