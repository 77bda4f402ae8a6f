import assert from 'node:assert/strict';
import { mutate } from '../auth/helpers.js';
import { until } from '../support/until.js';

const FRAUD = `state paymentStatus
  fraud { status decision verdicts { scorer stage decision pending score reasons reference details effect } }
  fraudFeedback { mark note status scorer error actor { email } }`;

export const screened = (store, { id }) => store.owner.order(id, FRAUD);

export async function mark(store, order, name, args = {}) {
  const { problems } = await mutate(store.owner, 'markOrderFraud', {
    orderId: order.id,
    mark: name,
    ...args,
  });
  assert.deepEqual(problems, []);
}

/** The order's feedback, once all of its reports have ended. */
export const reported = (store, order) =>
  until('the reports have ended', async () => {
    const { fraudFeedback } = await screened(store, order);
    return fraudFeedback.every(({ status }) => status !== 'pending') && fraudFeedback;
  });

export const statusesOf = async (store, order) => (await reported(store, order)).map(({ status }) => status);

/** What the late verdicts did, once the order has acted on that many. */
export const effectsOn = (store, order, count) =>
  until(`${count} late verdicts have had their effect`, async () => {
    const effects = (await screened(store, order)).fraud.verdicts.flatMap(({ effect }) => effect ?? []);
    return effects.length >= count && effects;
  });
