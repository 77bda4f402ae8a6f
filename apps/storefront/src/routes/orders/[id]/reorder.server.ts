import type { RequestEvent } from '@sveltejs/kit';
import { SetCartLinesDocument, type LineInput, type ProblemFragment } from '$graphql';
import { ask } from '$lib/server/api';
import { addToCart, currentCart } from '$lib/server/cart';

/** Raises the cart to at least these lines, so that a repeat adds nothing. Gives the problems of those left out. */
export async function reorder(event: RequestEvent, ordered: LineInput[]): Promise<ProblemFragment[]> {
  const cart = await currentCart(event);
  const put = async (lines: LineInput[]) =>
    cart
      ? (await ask(event, SetCartLinesDocument, { cartId: cart.id, lines })).setCartLines.problems
      : addToCart(event, lines);

  const leftOut: ProblemFragment[] = [];
  let lines = ordered
    .filter(({ sku, quantity }) => !cart?.lines.some((line) => line.sku === sku && line.quantity >= quantity))
    .map(({ sku, quantity }) => ({ sku, quantity }));
  while (lines.length > 0) {
    const problems = await put(lines);
    leftOut.push(...problems);
    const rest = lines.filter(
      (_line, index) => !problems.some(({ field }) => field?.split('.')[1] === `${index}`),
    );
    lines = rest.length < lines.length ? rest : [];
  }
  return leftOut;
}
