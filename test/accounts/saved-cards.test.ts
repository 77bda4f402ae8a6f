import assert from 'node:assert/strict';
import { faultsOf, mutate, signUp } from '../auth/helpers.js';
import { answer, useAuthorizeNetStore } from '../payments/helpers.js';
import { faults } from '../support/client.js';
import { AUSTIN, product } from '../support/fixtures.js';
import { logLines } from '../support/logs.js';
import { change, tryChange } from '../support/orders.js';
import { linesOf } from '../support/shopping.js';
import { until } from '../support/until.js';
import { ACCOUNTS, addCard, CUSTOMERS, savedCards, useUsers } from './helpers.js';

describe('saved cards', () => {
  const store = useAuthorizeNetStore({
    accounts: ACCOUNTS,
    customers: CUSTOMERS,
    products: [product('KEG', '100.00')],
  });
  const users = useUsers(store);
  const lines = linesOf({ KEG: 1 });
  let gateway;
  beforeEach(async () => {
    await store.sql('update card set saved = false');
    gateway = await store.addGateway();
  });

  const tryAdd = (client, input, card) =>
    addCard(client, { ...gateway.card(card).payment, billingAddress: AUSTIN, ...input });
  async function add(...args) {
    const { card, problems } = await tryAdd(...args);
    assert.deepEqual(problems, []);
    return card;
  }
  const paying = ({ id }) => ({ payment: { method: gateway.code, savedCardId: id } });
  const charge = ({ id }, idempotencyKey, amount) =>
    mutate(store.owner, 'chargeCard', { cardId: id, idempotencyKey, amount }, 'charge { id }');

  it("shows and lends an employee their location's cards and the account-wide ones", async () => {
    const wide = await add(users.owner);
    await add(users.austin);
    const dallas = await add(store.owner, { account: 'taproom', location: 'dallas' });
    const seenBy = async (...args) => (await savedCards(...args)).map(({ location }) => location);

    assert.deepEqual(await seenBy(users.admin), [null, 'austin', 'dallas']);
    assert.deepEqual(await seenBy(store.owner, '(account: "taproom")'), [null, 'austin', 'dallas']);
    assert.deepEqual(await seenBy(users.austin), [null, 'austin']);
    assert.deepEqual([await seenBy(users.rival), await seenBy(users.lone)], [[], []]);
    assert.equal(await users.rival.errorCode('{ savedCards(account: "taproom") { id } }'), 'FORBIDDEN');

    for (const client of [users.austin, users.rival, store.guest])
      assert.deepEqual(faults(await client.checkout({ lines, ...paying(dallas) })), [
        'NOT_FOUND payment.savedCardId',
      ]);
    assert.deepEqual(await faultsOf(users.austin, 'deleteCard', { id: dallas.id }), ['NOT_FOUND id']);
    assert.deepEqual(await faultsOf(users.austin, 'deleteCard', { id: wide.id }), ['NOT_ALLOWED id']);
    await users.austin.buy({ KEG: 1 }, paying(wide));
    assert.deepEqual(gateway.ledger(), ['authorizedPendingCapture 100.00']);
  });

  it('lets an employee save a card for no other place than their location', async () => {
    assert.deepEqual(faults(await tryAdd(users.austin, { location: 'dallas' })), ['NOT_ALLOWED location']);
    assert.deepEqual(faults(await tryAdd(users.roaming)), ['NOT_ALLOWED location']);
    const payment = { ...gateway.card().payment, saveCard: true };
    assert.deepEqual(faults(await users.roaming.checkout({ lines, payment })), [
      'NOT_ALLOWED payment.saveCard',
    ]);
    assert.deepEqual(gateway.profiles, []);
  });

  it('keeps one default, and hands it on when that card is deleted', async () => {
    const defaults = async () => (await savedCards(users.lone)).map(({ isDefault }) => isDefault);
    await add(users.lone);
    const { id } = await add(users.lone);
    assert.deepEqual(await defaults(), [true, false]);
    assert.deepEqual(await faultsOf(users.lone, 'setDefaultCard', { id }), []);
    assert.deepEqual(await defaults(), [false, true]);
    assert.deepEqual(await faultsOf(users.lone, 'deleteCard', { id }), []);
    assert.deepEqual(await defaults(), [true]);
    await until('the gateway has deleted it', () => gateway.profiles.length === 1);
  });

  it('saves nothing of a spent token or a brand that the method refuses', async () => {
    assert.deepEqual(faults(await tryAdd(users.lone, { token: 'spent' })), ['PAYMENT_DECLINED token']);
    assert.deepEqual(faults(await tryAdd(users.lone, {}, { brand: 'jcb' })), ['PAYMENT_DECLINED token']);
    assert.deepEqual(await savedCards(users.lone), []);
    await until('the gateway has deleted it', () => gateway.profiles.length === 0);
  });

  it('leaves a deleted card at the gateway for as long as an order needs it', async () => {
    const card = await add(users.lone);
    const order = await users.lone.buy({ KEG: 1 }, paying(card));
    assert.deepEqual(await faultsOf(users.lone, 'deleteCard', { id: card.id }), []);
    assert.deepEqual(await savedCards(users.lone), []);

    await change(store.owner, 'modifyOrder', order, { lines: { KEG: 2 } });
    await change(store.owner, 'captureOrder', order);
    assert.deepEqual(gateway.ledger(), ['voided 100.00', 'capturedPendingSettlement 200.00']);
    await until('the gateway has deleted it', () => gateway.profiles.length === 0);
  });

  it('saves a card at checkout only for a signed-in buyer whose order is placed', async () => {
    const saving = (card) => ({ lines, payment: { ...gateway.card(card).payment, saveCard: true } });
    assert.deepEqual(faults(await store.guest.checkout(saving())), ['INVALID_INPUT payment.saveCard']);
    assert.equal((await users.austin.checkout(saving({ outcome: 'decline' }))).status, 'FAILED');
    await change(store.owner, 'captureOrder', (await users.austin.checkout(saving())).order);

    const cards = await savedCards(users.austin);
    assert.deepEqual(
      cards.map(({ location }) => location),
      ['austin'],
    );
    await users.austin.buy({ KEG: 2 }, paying(cards[0]));
    assert.equal(gateway.ledger().at(-1), 'authorizedPendingCapture 200.00');
  });

  it("charges a card once for each key, as the merchant's payment", async () => {
    gateway.duplicateCheck = false;
    const card = await add(users.owner);
    const results = await Promise.all([1, 2].map(() => charge(card, 'deposit', '15.00')));
    results.push(await charge(card, 'deposit', '15.00'));
    for (const result of results) assert.deepEqual(result, { charge: results[0].charge, problems: [] });
    assert.deepEqual(faults(await charge(card, 'deposit', '16.00')), ['IDEMPOTENCY_CONFLICT idempotencyKey']);
    assert.deepEqual(gateway.ledger(), ['capturedPendingSettlement 15.00']);
    assert.deepEqual(gateway.transactions[0].processingOptions, { isSubsequentAuth: true });
  });

  const refund = (chargeId, idempotencyKey, amount) =>
    mutate(
      store.owner,
      'refundCardCharge',
      { chargeId, idempotencyKey, ...(amount && { amount }) },
      'charge { refundable { amount } }',
    );

  it('refunds a charge once for each key, and no more than it took', async () => {
    gateway.duplicateCheck = false;
    const card = await add(users.owner);
    const charged = await charge(card, 'deposit', '15.00');
    const { id } = charged.charge;
    gateway.settleBatch();
    const results = await Promise.all([1, 2].map(() => refund(id, 'part', '4.00')));
    for (const result of results)
      assert.deepEqual(result, { charge: { refundable: { amount: '11.00' } }, problems: [] });
    assert.deepEqual(faults(await refund(id, 'part', '5.00')), ['IDEMPOTENCY_CONFLICT idempotencyKey']);
    assert.deepEqual(faults(await refund(id, 'much', '11.01')), ['INVALID_INPUT amount']);
    assert.deepEqual(await charge(card, 'deposit', '15.00'), charged);
    assert.deepEqual(gateway.ledger(), ['settledSuccessfully 15.00', 'refundPendingSettlement 4.00']);

    assert.deepEqual(faults(await refund(id, 'rest')), []);
    assert.deepEqual(faults(await refund(id, 'more')), ['INVALID_STATE']);
    assert.deepEqual(gateway.ledger().slice(2), ['refundPendingSettlement 11.00']);
    const order = await users.owner.buy({ KEG: 1 }, paying(card));
    assert.deepEqual(faults(await refund(order.id, 'order')), ['NOT_FOUND chargeId']);
  });

  it('keeps part of a refund waiting until the charge settles, and voids the whole', async () => {
    const { id } = (await charge(await add(users.owner), 'deposit', '15.00')).charge;
    assert.equal((await refund(id, 'part', '4.00')).charge.refundable.amount, '11.00');
    assert.deepEqual(gateway.ledger(), ['capturedPendingSettlement 15.00']);
    const workflow = store.temporal.workflow.getHandle(`charge-refunds-${id}`);
    assert.equal((await workflow.describe()).status.name, 'RUNNING');
    await refund(id, 'rest');
    await workflow.result();
    assert.deepEqual(gateway.ledger(), ['voided 15.00']);
  });

  it('holds nothing after a charge that is declined or held', async () => {
    for (const outcome of ['decline', 'hold'])
      assert.deepEqual(faults(await charge(await add(users.owner, {}, { outcome }), 'fee', '5.00')), [
        'PAYMENT_DECLINED',
      ]);
    assert.deepEqual(gateway.ledger(), ['declined 5.00', 'voided 5.00']);
  });

  it('refuses a card number as a token or in a note, and does not store, log or repeat it', async () => {
    const buyer = await signUp(store, 'buyer@example.com');
    const order = await buyer.buy({ KEG: 1 });
    const { card } = await addCard(buyer, { method: 'test', token: 'ok' });
    const waiting = await buyer.checkout({ lines, payment: { method: 'test', token: 'challenge' } });
    const replies = [];

    for (const number of ['4111111111111111', '4111 1111 1111 1111', '{"number":"4111-1111-1111-1111"}']) {
      const results = [
        await buyer.checkout({ lines, payment: { method: 'test', token: number } }),
        await addCard(buyer, { method: 'test', token: number }),
        await answer(buyer, waiting, number),
        await tryChange(store.owner, 'cancelOrder', order, { reason: `Wrong card: ${number}` }),
      ];
      replies.push(results);
      const charge = { cardId: card.id, idempotencyKey: 'fee', amount: '1.00', description: number };
      assert.deepEqual(
        [
          ...results.flatMap(faults),
          ...(await faultsOf(store.owner, 'chargeCard', charge)),
          ...(await faultsOf(store.owner, 'resolveAttentionItem', { id: 'any', note: number })),
        ],
        ['payment.token', 'token', 'response', 'reason', 'description', 'note'].map(
          (field) => `INVALID_INPUT ${field}`,
        ),
      );
    }

    const [{ everything }] = await store.sql(
      `select schema_to_xml('public', true, false, '')::text as everything`,
    );
    assert.match(everything, /buyer@example\.com/);
    assert.doesNotMatch(everything + logLines.join() + JSON.stringify(replies), /4111\D?1111\D?1111/);
  });
});
