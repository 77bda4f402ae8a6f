import { randomUUID } from 'node:crypto';
import { mutate, ofType } from './steps.js';
import { CUSTOMER } from './store.js';

async function savedCard({ guest }) {
  const customer = await guest.signIn(CUSTOMER.email, CUSTOMER.password);
  const { card } = await mutate(customer, 'addCard(input: { method: "test", token: "ok" })', 'card { id }');
  return { customer, id: card.id };
}

async function deletedCard(store) {
  const { customer, id } = await savedCard(store);
  await mutate(customer, `deleteCard(id: "${id}")`);
  return id;
}

async function charge(store) {
  const { id } = await savedCard(store);
  const call = `chargeCard(cardId: "${id}", amount: "9.00", idempotencyKey: "${randomUUID()}")`;
  return (await mutate(store.owner, call, 'charge { id }')).charge;
}

export const CARD_PATHS = {
  'card-saved': ofType('saveCardWorkflow', savedCard),
  'card-deleted': ofType('deleteCardWorkflow', deletedCard),
  'card-discarded': async (store) => ({ id: `discard-card-${await deletedCard(store)}` }),
  'card-charged': ofType('chargeCardWorkflow', charge),
  'card-charge-refunded': ofType('chargeRefundsWorkflow', async (store) => {
    const { id } = await charge(store);
    await mutate(store.owner, `refundCardCharge(chargeId: "${id}", idempotencyKey: "all")`);
  }),
};
