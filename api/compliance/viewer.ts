import { shopperOf } from '../../shared/auth/caller.js';
import { judgeProducts, type Verdict } from '../../shared/compliance/judge.js';
import { Location } from '../../shared/db/entities/index.js';
import { productFacts } from '../../shared/db/reads/product-facts.js';
import type { Viewer } from '../../shared/strategies/compliance.js';
import { remembered } from '../catalog/remembered.js';
import type { Batch, Context } from '../context.js';

/** The caller while browsing. Their place is only their own word, which is why checkout judges again by the address. */
export async function viewerOf({ db, caller, place }: Context): Promise<Viewer> {
  const { account, location: code } = caller.membership ?? {};
  const location = !place && account && code ? await db.findOne(Location, { account, code }) : undefined;
  return { ...shopperOf(caller), place: place ?? location?.address };
}

const factsByProduct = remembered('facts', async ({ db }, ids) => {
  const facts = new Map((await productFacts(db, { ids: [...ids] })).map((product) => [product.id, product]));
  return ids.map((id) => facts.get(id)!);
});

export const verdictsByProduct: Batch<Verdict> = async (context, ids) =>
  judgeProducts(context, await viewerOf(context), ids, undefined, (wanted) =>
    factsByProduct(context, wanted),
  );
