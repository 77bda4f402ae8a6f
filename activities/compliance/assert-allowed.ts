import { mergeLines } from '../../shared/checkout/lines.js';
import type { Line } from '../../shared/checkout/types.js';
import type { Moment } from '../../shared/compliance/conditions.js';
import { judgeProducts } from '../../shared/compliance/judge.js';
import { bars } from '../../shared/compliance/rules.js';
import { problem, refuseIfAny } from '../../shared/problems.js';
import type { Scope } from '../../shared/runtime/scope.js';
import type { Viewer } from '../../shared/strategies/compliance.js';
import { notOnSale } from '../checkout/price-lines.js';

export interface Attempt extends Moment {
  touchpoint: 'cart' | 'checkout' | 'staffOrder';
  viewer: Viewer;
  /** As they were given, for pointing at one. */
  lines: Line[];
}

/** Refuses with one problem for each line that the live rules bar. Call it before anything is priced. */
export async function assertAllowed(
  scope: Scope,
  items: Array<{ sku: string; productId: string }>,
  attempt: Attempt,
): Promise<void> {
  const { touchpoint, viewer, lines } = attempt;
  const verdicts = await judgeProducts(
    scope,
    viewer,
    items.map(({ productId }) => productId),
    attempt,
  );
  const places = new Map(mergeLines(lines).map(({ sku, index }) => [sku, index]));
  refuseIfAny(
    items.flatMap(({ sku }, index) => {
      const { accessible, matches } = verdicts[index]!;
      if (!accessible) return [notOnSale(sku, places.get(sku)!)];
      const barring = matches.filter((match) => bars(match, touchpoint)).map(({ rule }) => rule.messages);
      if (barring.length === 0) return [];
      const reasons = barring.map(({ checkout, cart_inline, product_page }) =>
        touchpoint === 'cart'
          ? (cart_inline ?? product_page ?? checkout)
          : (checkout ?? cart_inline ?? product_page),
      );
      const message = reasons.find(Boolean) ?? `${sku} cannot be sold to this buyer at this address.`;
      return [problem('COMPLIANCE_BLOCKED', message, `lines.${places.get(sku)}.sku`)];
    }),
  );
}
