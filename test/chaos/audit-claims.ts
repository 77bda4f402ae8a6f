import { cents, total } from './sums.js';

/** A claim that was approved has one credit and one replacement that it paid for, or else staff were told. */
export function* claimDifferences({ claims, toldOfClaims, credit, orders, lines, attention }) {
  for (const { id, approved } of toldOfClaims) {
    const claim = claims.find((stored) => stored.id === id);
    if (!claim) yield `Claim ${id} was accepted, but does not exist.`;
    else if (approved && claim.status !== 'complete')
      yield `Claim ${id} was approved, but is ${claim.status}.`;
  }
  for (const claim of claims.filter(({ status }) => status !== 'submitted')) {
    const replacement = orders.find(({ id }) => id === claim.replacement_id);
    const paid = replacement
      ? [replacement.grand_total, replacement.credit_total].map((amount) => cents(amount))
      : [];
    // Staff cannot edit a replacement, so its total stands.
    if (paid.some((amount) => amount !== cents(claim.credit)))
      yield `The replacement of claim ${claim.id} does not cost its credit.`;
    if (!replacement && !attention.some(({ workflow_id }) => workflow_id === `claim-${claim.id}`))
      yield `Claim ${claim.id} has no replacement, and staff were not told.`;
  }
  for (const order of orders) {
    const own = claims.filter(({ order_id }) => order_id === order.id);
    const entries = credit.filter(({ order_id, reason }) => order_id === order.id && reason === 'claim');
    const [issued, owed] = [
      total(entries, ({ amount }) => cents(amount)),
      total(own, (claim) => cents(claim.credit ?? '0')),
    ];
    if (issued !== owed) yield `The claims on ${order.id} come to ${owed} cents, but ${issued} were issued.`;
    const placed = orders.filter(({ replaces_order_id }) => replaces_order_id === order.id).length;
    const wanted = own.filter(({ replacement_id }) => replacement_id).length;
    if (placed !== wanted) yield `Order ${order.id} has ${placed} replacements, not ${wanted}.`;
  }
  for (const { order_id, sku, quantity, refunded, claimed, requested } of lines) {
    const inClaims = claims.filter((claim) => claim.order_id === order_id).flatMap((claim) => claim.lines);
    const units = total(inClaims, (line) => (line.sku === sku ? line.quantity : 0));
    if (units !== claimed + requested || units + refunded > quantity)
      yield `${sku} of ${order_id} has ${units} in claims and ${refunded} refunded, which does not fit.`;
  }
}
