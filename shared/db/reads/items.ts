import type { PricedItem, PriceOffer } from '../../checkout/types.js';
import type { ChannelInfo } from '../../strategies/context.js';
import { sqlOn, type Db } from '../database.js';
import { offersSql, type PriceAudience } from './offers.js';

export type Item = Omit<PricedItem, 'quantity' | 'unitPrice'>;

/** True for a row of `product` that the channel, given as the one parameter, sells. */
export const PRODUCT_IN_CHANNEL = `product.enabled and (product.channels = '[]' or product.channels @> to_jsonb(?::text))`;

/**
 * Those of the SKUs that can be bought in the channel, each with the buyer's offers.
 * `sold` SKUs count whether or not they still can, and keep the offers that they were sold under.
 */
export async function findItems(
  db: Db,
  channel: ChannelInfo,
  buyer: PriceAudience,
  skus: string[],
  sold = new Map<string, PriceOffer[]>(),
): Promise<Map<string, Item>> {
  if (skus.length === 0) return new Map();
  const offers = offersSql(buyer);
  const rows = await sqlOn(db)<{ item: Item }>(
    `select jsonb_strip_nulls(jsonb_build_object(
       'sku', variant.sku, 'variantId', variant.id, 'productId', product.id, 'productSlug', product.slug,
       'name', concat_ws(', ', product.name, variant.name), 'offers', ${offers.sql},
       'taxCategory', product.tax_category, 'categories', product.categories, 'collections', product.collections,
       'traits', product.traits || variant.traits,
       'trackStock', variant.track_stock, 'requiresShipping', variant.requires_shipping,
       'weightGrams', variant.weight_grams, 'lengthMm', variant.length_mm, 'widthMm', variant.width_mm,
       'heightMm', variant.height_mm)) as item
     from variant
     join product on product.id = variant.product_id
     left join price on price.variant_id = variant.id and price.currency = ?
     where variant.sku in (?)
       and (variant.sku in (?) or price.amount is not null and variant.enabled and ${PRODUCT_IN_CHANNEL})`,
    [...offers.parameters, channel.currency, skus, [null, ...sold.keys()], channel.code],
  );
  return new Map(rows.map(({ item }) => [item.sku, { ...item, offers: sold.get(item.sku) ?? item.offers }]));
}
