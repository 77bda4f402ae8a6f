import { isBarred } from '../../shared/compliance/rules.js';
import { Product } from '../../shared/db/entities/index.js';
import { PRODUCT_IN_CHANNEL } from '../../shared/db/reads/items.js';
import { verdictsByProduct } from '../compliance/viewer.js';
import type { Context } from '../context.js';

/** Those that the channel, the caller's catalogue and the rules let them see, in the order given. Unlisted ones count. */
export async function visibleProducts(context: Context, slugs: string[]): Promise<Product[]> {
  if (slugs.length === 0) return [];
  const products = await context.db
    .createQueryBuilder(Product, 'product')
    .select('*')
    .where({ slug: slugs })
    .andWhere(PRODUCT_IN_CHANNEL, [context.channel.code])
    .getResultList();
  const verdicts = await Promise.all(products.map(({ id }) => context.load(verdictsByProduct, id)));
  return products
    .filter((_product, index) => verdicts[index]!.accessible && !isBarred(verdicts[index]!, 'listing'))
    .sort((one, other) => slugs.indexOf(one.slug) - slugs.indexOf(other.slug));
}
