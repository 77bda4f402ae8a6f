import assert from 'node:assert/strict';
import { newReference, useSimulator } from './helpers.js';

describe('Authorize.net kept cards', () => {
  const bench = useSimulator();
  const { call, cardToKeep, keptCardPayment, ledger } = bench;

  it('keeps a card under its reference, and moves no money', async () => {
    const card = cardToKeep({ brand: 'mastercard' });
    const kept = await call('keepCard', card);

    const [profile] = bench.simulator.profiles;
    assert.equal(profile.merchantCustomerId, card.reference);
    assert.equal(profile.paymentProfiles[0].billTo.zip, '78701');
    assert.deepEqual([kept.card.brand, kept.card.expiry], ['mastercard', '2039-12']);
    assert.match(kept.card.last4, /^\d{4}$/);
    assert.deepEqual(bench.requestNames(), ['createCustomerProfileRequest', 'getCustomerProfileRequest']);
    assert.deepEqual(ledger(), []);
  });

  for (const request of ['createCustomerProfileRequest', 'getCustomerProfileRequest']) {
    it(`finds the card with a spent token after losing the reply to ${request}`, async () => {
      const card = cardToKeep();
      bench.simulator.fault({ request, mode: 'drop-reply' });
      await assert.rejects(call('keepCard', card));
      const { handle } = await call('keepCard', card);
      assert.deepEqual(
        bench.simulator.profiles.map((profile) => profile.customerProfileId),
        [handle.customerProfileId],
      );
    });
  }

  it('finds the card when the gateway reports a duplicate instead', async () => {
    const card = cardToKeep();
    const first = await call('keepCard', card);
    assert.deepEqual(await call('keepCard', { ...card, token: bench.simulator.issueToken() }), first);
  });

  it('declines a token that never made a card, but not while the search fails', async () => {
    const card = { ...cardToKeep(), token: 'unknown' };
    bench.simulator.fault({ request: 'getCustomerProfileRequest', mode: 'busy' });
    await assert.rejects(call('keepCard', card), /E00053/);
    assert.equal((await call('keepCard', card)).status, 'declined');
  });

  it("flags the buyer's payment, and ties the merchant's to it", async () => {
    const payment = await keptCardPayment();
    const { transactionId } = await call('authorize', payment);
    const source = { ...payment.source, initiator: 'merchant', firstTransactionId: transactionId };
    await call('authorize', { ...payment, reference: newReference(), amount: '30.00', source });

    const [first, second] = bench.simulator.transactions;
    assert.equal(second.cardId, first.cardId);
    assert.deepEqual(first.processingOptions, { isStoredCredentials: true });
    assert.equal(first.subsequentAuthInformation, undefined);
    assert.deepEqual(second.processingOptions, { isSubsequentAuth: true });
    assert.deepEqual(second.subsequentAuthInformation, {
      originalNetworkTransId: first.networkTransId,
      originalAuthAmount: '25.10',
      reason: 'reauthorization',
    });
  });

  it('lets the merchant charge a card that has no first transaction', async () => {
    const payment = await keptCardPayment();
    await call('charge', { ...payment, source: { ...payment.source, initiator: 'merchant' } });
    assert.deepEqual(bench.simulator.transactions[0].subsequentAuthInformation, {
      reason: 'reauthorization',
    });
  });

  it('sends nothing when the first transaction cannot be read', async () => {
    const payment = await keptCardPayment();
    const source = { ...payment.source, initiator: 'merchant', firstTransactionId: '404' };
    assert.equal((await call('authorize', { ...payment, source })).status, 'error');
    assert.deepEqual(ledger(), []);
  });

  for (const key of ['handle', 'reference']) {
    it(`deletes only that card by its ${key}, any number of times`, async () => {
      const [card, other] = [cardToKeep(), cardToKeep()];
      await call('keepCard', other);
      const { handle } = await call('keepCard', card);
      const toDelete = { reference: card.reference, handle: key === 'handle' ? handle : undefined };
      await call('deleteCard', toDelete);
      await call('deleteCard', toDelete);
      assert.deepEqual(
        bench.simulator.profiles.map((profile) => profile.merchantCustomerId),
        [other.reference],
      );
      const source = { card: handle, initiator: 'buyer' };
      assert.equal((await call('charge', bench.payment({}, { source }))).status, 'error');
    });
  }

  it('does not call a card deleted when the gateway refused', async () => {
    const card = cardToKeep();
    await call('keepCard', card);
    bench.simulator.fault({ request: 'deleteCustomerProfileRequest', mode: 'refuse' });
    await assert.rejects(call('deleteCard', { reference: card.reference }), /E00008/);
  });
});
