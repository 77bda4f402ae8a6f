import { addCard } from '../../accounts/helpers.js';
import { signUp } from '../../auth/helpers.js';
import { accepted, afterRuns, fire, scheduleOf, tryCreate } from '../../recurring/helpers.js';
import { AUSTIN } from '../../support/fixtures.js';

async function create(store, name, quantity) {
  const buyer = await signUp(store, `${name}@example.com`);
  const { card } = await addCard(buyer, { method: 'test', token: 'ok' });
  const purchase = {
    lines: [{ sku: 'CORK', quantity }],
    shippingAddress: AUSTIN,
    payment: { method: 'test', savedCardId: card.id },
  };
  const cadence = { unit: 'MONTH', firstDate: `${new Date().getUTCFullYear() + 1}-01-31` };
  return accepted(tryCreate(buyer, { purchase, cadence }));
}

async function firing(store, name, quantity) {
  const recurring = await create(store, name, quantity);
  await fire(store.temporal, recurring);
  await afterRuns(store.owner, recurring, 1);
  const { info } = await scheduleOf(store.temporal, recurring).describe();
  return { id: info.recentActions[0].action.workflow.workflowId };
}

export const RECURRING_PATHS = {
  async 'recurring-created'(store) {
    await create(store, 'created', 1);
    return { type: 'recurringChangeWorkflow' };
  },
  'recurring-placed': (store) => firing(store, 'placed', 1),
  'recurring-failed': (store) => firing(store, 'failed', 5000),
};
