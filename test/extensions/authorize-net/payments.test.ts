import assert from 'node:assert/strict';
import { ADDRESS, DAY_MS, followUp, gateway, useSimulator } from './helpers.js';

describe('Authorize.net payments', () => {
  const bench = useSimulator();
  const { call, payment, authorized, settled, ledger } = bench;

  describe('authorize and charge', () => {
    it('authorizes a token in one request, for 30 days', async () => {
      const buyer = { email: 'buyer@example.com', ip: '203.0.113.9', shippingAddress: ADDRESS };
      const request = payment({ brand: 'amex' }, buyer);
      const result = await call('authorize', request);

      const [transaction] = bench.simulator.transactions;
      assert.deepEqual(ledger(), ['authorizedPendingCapture 25.10']);
      assert.deepEqual(bench.requestNames(), ['authOnlyTransaction']);
      assert.equal(transaction.invoiceNumber, request.reference);
      assert.deepEqual(transaction.billTo, {
        firstName: 'Cellar Door',
        lastName: 'Receiving',
        address: '1 Main St Unit 4',
        city: 'Austin',
        state: 'TX',
        zip: '78701',
        country: 'US',
      });
      assert.equal(result.status, 'approved');
      assert.equal(result.transactionId, transaction.transId);
      assert.deepEqual([result.card.brand, result.cvv, result.avs], ['amex', 'match', 'Y']);
      assert.match(result.card.last4, /^\d{4}$/);
      assert.ok(Math.abs(result.expiresAt - transaction.submittedAt - 30 * DAY_MS) < 5000);
    });

    it('charges, with nothing left to lapse', async () => {
      const result = await call('charge', payment());
      assert.deepEqual([result.status, result.expiresAt], ['approved', undefined]);
      assert.deepEqual(ledger(), ['capturedPendingSettlement 25.10']);
    });

    it('names brands and security code results as the engine does', async () => {
      for (const brand of ['visa', 'mastercard', 'discover', 'jcb', 'diners']) {
        assert.equal((await authorized({ brand })).card.brand, brand);
      }
      for (const cvv of ['mismatch', 'missing']) assert.equal((await authorized({ cvv })).cvv, cvv);
    });

    it('sees a decline inside a reply that says "Ok"', async () => {
      const result = await authorized({ outcome: 'decline' });
      assert.equal(result.status, 'declined');
      assert.equal(result.transactionId, bench.simulator.transactions[0].transId);
    });

    it('asks for the card again when the token is spent', async () => {
      const { source } = payment();
      await call('charge', payment({}, { source }));
      const result = await call('charge', payment({}, { source }));
      assert.equal(result.status, 'declined');
      assert.match(result.message, /enter them again/);
      assert.equal(ledger().length, 1);
    });

    it('cuts an address to what the gateway takes, without splitting a character', async () => {
      const address = {
        name: `${'a'.repeat(49)}😀 ${'b'.repeat(80)}`,
        line1: `1\u0007Main\n${'c'.repeat(200)}`,
        city: 'd'.repeat(100),
        state: '',
        postalCode: '9'.repeat(30),
        country: 'US',
      };
      await call(
        'authorize',
        payment({}, { billingAddress: address, shippingAddress: { ...address, name: 'Cher' } }),
      );

      const [{ billTo, shipTo }] = bench.simulator.transactions;
      assert.equal(billTo.firstName, 'a'.repeat(49));
      assert.equal(billTo.address, `1 Main ${'c'.repeat(53)}`);
      assert.deepEqual([shipTo.firstName, shipTo.lastName], [undefined, 'Cher']);
    });

    it("does not take another currency as if it were the account's", async () => {
      const result = await call('charge', payment({}, { currency: 'EUR' }));
      assert.equal(result.status, 'error');
      assert.match(result.message, /39/);
      assert.deepEqual(ledger(), []);
    });

    it('keeps a key or token that the gateway quotes out of the message', async () => {
      const transaction_key = 'a-key-that-is-far-too-long';
      const token = 'secret'.repeat(2000);
      const results = [
        await gateway.authorize(payment(), bench.context({ transaction_key })),
        await call('authorize', payment({}, { source: { token } })),
        await call('keepCard', { ...bench.cardToKeep(), token }),
      ];
      for (const { status, message } of results) {
        assert.equal(status, 'error');
        assert.match(message, /E00003.*the value '\[hidden\]'/);
      }
    });
  });

  describe('capture', () => {
    it('takes less than was authorized', async () => {
      const result = await call('capture', followUp(await authorized(), '19.99'));
      assert.equal(result.status, 'approved');
      assert.deepEqual(ledger(), ['capturedPendingSettlement 19.99']);
    });

    it('refuses more than was authorized', async () => {
      assert.equal((await call('capture', followUp(await authorized(), '25.11'))).status, 'error');
      assert.deepEqual(ledger(), ['authorizedPendingCapture 25.10']);
    });

    it('approves a repeat, before and after settlement, but only for the same amount', async () => {
      const authorization = await authorized();
      const capture = async (amount) => (await call('capture', followUp(authorization, amount))).status;
      await capture('20.00');
      assert.deepEqual([await capture('20.00'), await capture('25.10')], ['approved', 'error']);
      bench.simulator.settleBatch();
      assert.deepEqual([await capture('20.00'), await capture('25.10')], ['approved', 'error']);
      assert.deepEqual(ledger(), ['settledSuccessfully 20.00']);
    });

    it('says that the authorization lapsed', async () => {
      const authorization = await authorized();
      bench.simulator.expire(authorization.transactionId);
      const result = await call('capture', followUp(authorization));
      assert.equal(result.status, 'error');
      assert.match(result.message, /as expired/);
    });

    it('refuses a transaction that the gateway does not know', async () => {
      assert.equal((await call('capture', followUp({ transactionId: '404' }))).status, 'error');
    });
  });

  describe('void', () => {
    for (const method of ['authorize', 'charge']) {
      it(`undoes ${method}, and approves a repeat even after the batch`, async () => {
        const movement = followUp(await call(method, payment()));
        assert.equal((await call('void', movement)).status, 'approved');
        assert.equal((await call('void', movement)).status, 'approved');
        bench.simulator.settleBatch();
        assert.equal((await call('void', movement)).status, 'approved');
        assert.deepEqual(ledger(), ['voided 25.10']);
      });
    }

    it('has nothing left to do for a lapsed authorization', async () => {
      const authorization = await authorized();
      bench.simulator.expire(authorization.transactionId);
      assert.equal((await call('void', followUp(authorization))).status, 'approved');
    });

    it('does not mistake a settled payment for a voided one', async () => {
      assert.equal((await call('void', followUp(await settled()))).status, 'error');
      assert.deepEqual(ledger(), ['settledSuccessfully 25.10']);
    });
  });

  describe('refund', () => {
    it('makes equal partial refunds, up to what was taken', async () => {
      const charge = await settled();
      const refund = async (amount) => (await call('refund', followUp(charge, amount))).status;
      const statuses = [await refund('12.55'), await refund('12.55'), await refund('0.01')];
      assert.deepEqual(statuses, ['approved', 'approved', 'error']);
      assert.deepEqual(ledger().slice(1), ['refundPendingSettlement 12.55', 'refundPendingSettlement 12.55']);
      assert.equal(bench.simulator.transactions[1].refTransId, charge.transactionId);
    });

    it('is refused before settlement', async () => {
      const result = await call('refund', followUp(await call('charge', payment())));
      assert.equal(result.status, 'error');
      assert.deepEqual(ledger(), ['capturedPendingSettlement 25.10']);
    });

    it('sends nothing when the card cannot be read', async () => {
      const charge = await settled();
      bench.simulator.fault({ request: 'getTransactionDetailsRequest', mode: 'drop-reply' });
      assert.equal((await call('refund', followUp(charge))).status, 'error');
      assert.ok(!bench.requestNames().includes('refundTransaction'));
    });
  });

  describe('fraud holds', () => {
    for (const outcome of ['hold', 'hold-unauthorized']) {
      it(`names the filters of a "${outcome}", and releases it once`, async () => {
        const hold = await authorized({ outcome });
        assert.equal(hold.status, 'held_for_review');
        assert.deepEqual(hold.filters, ['Amount Filter', 'Hourly Velocity Filter']);

        assert.equal((await call('approveHeldTransaction', followUp(hold))).status, 'approved');
        assert.equal((await call('approveHeldTransaction', followUp(hold))).status, 'approved');
        assert.deepEqual(ledger(), ['authorizedPendingCapture 25.10']);
      });
    }

    it('captures a held charge by releasing it', async () => {
      await call('approveHeldTransaction', followUp(await call('charge', payment({ outcome: 'hold' }))));
      assert.deepEqual(ledger(), ['capturedPendingSettlement 25.10']);
    });

    it('reports a decline by the bank after the release', async () => {
      const hold = await authorized({ outcome: 'hold-unauthorized' });
      bench.simulator.setCardOutcome(hold.transactionId, 'decline');
      assert.equal((await call('approveHeldTransaction', followUp(hold))).status, 'declined');
    });

    it('still reports the hold when its filters cannot be read', async () => {
      bench.simulator.fault({ request: 'getTransactionDetailsRequest', mode: 'http-500' });
      const hold = await authorized({ outcome: 'hold' });
      assert.deepEqual([hold.status, hold.filters], ['held_for_review', []]);
    });

    for (const [voidsHeld, status] of [
      [true, 'voided'],
      [false, 'declined'],
    ]) {
      it(`ends a hold where the gateway ${voidsHeld ? 'voids' : 'will not void'} one`, async () => {
        bench.simulator.voidsHeld = voidsHeld;
        const hold = await authorized({ outcome: 'hold' });
        assert.equal((await call('void', followUp(hold))).status, 'approved');
        assert.deepEqual(ledger(), [`${status} 25.10`]);
      });
    }
  });
});
