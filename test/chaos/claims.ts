import { setTimeout as sleep } from 'node:timers/promises';
import { about, requestMutation } from '../after-sale/helpers.js';
import { command, send } from './clients.js';

const FOLLOW_FOR_MS = 120_000;

/** Ships the order, claims one unit and approves that twice at once. Gives how the claim ends, if it is heard of. */
export async function claimOneUnit(shop, { orderId, sku, description }, signal) {
  const { staff } = shop;
  await command(shop, orderId, { name: 'fulfillOrder' });
  const submission = requestMutation('submitClaim', about({ id: orderId }, { [sku]: 1 }, { description }));
  let claim = (await send(shop, staff, ...submission))?.claim;
  if (!claim) return {};

  const told = { id: claim.id };
  shop.claims.push(told);
  const approval = requestMutation('approveClaim', { claimId: claim.id });
  const answers = await Promise.all([send(shop, staff, ...approval), send(shop, staff, ...approval)]);
  told.approved = answers.some((answer) => answer?.problems.length === 0);

  const deadline = Date.now() + FOLLOW_FOR_MS;
  while (told.approved && claim.status !== 'complete' && Date.now() < deadline && !signal?.aborted) {
    await sleep(500);
    claim =
      (await send(shop, staff, 'query ($id: ID!) { claim(id: $id) { id status } }', { id: claim.id })) ??
      claim;
  }
  return claim;
}
