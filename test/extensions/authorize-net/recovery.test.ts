import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { DAY_MS, followUp, gateway, sent, useSimulator } from './helpers.js';

describe('Authorize.net recovery of a lost reply', () => {
  const bench = useSimulator();
  const { call, payment, authorized, settled, ledger } = bench;

  async function lose(method, movement, mode = 'drop-reply') {
    const isRelease = method === 'approveHeldTransaction';
    const request = isRelease ? 'updateHeldTransactionRequest' : 'createTransactionRequest';
    bench.simulator.fault({ request, mode, ms: 500 });
    await assert.rejects(call(method, movement), /Authorize\.net/);
    return movement;
  }
  const lookUp = (...movement) => call('lookUp', sent(...movement));

  describe('of a new transaction', () => {
    for (const mode of ['drop-reply', 'http-500', 'garbage', 'processor-timeout']) {
      it(`throws on "${mode}", and then finds the authorization`, async () => {
        const result = await lookUp('authorization', await lose('authorize', payment(), mode));
        const [{ transId, submittedAt }] = bench.simulator.transactions;
        assert.deepEqual([result.status, result.transactionId, result.cvv], ['approved', transId, 'match']);
        assert.equal(result.expiresAt - submittedAt, 30 * DAY_MS);
        assert.deepEqual(ledger(), ['authorizedPendingCapture 25.10']);
      });
    }

    for (const mode of ['drop-request', 'busy']) {
      it(`throws on "${mode}", finds nothing, and can send again`, async () => {
        await authorized();
        const movement = await lose('charge', payment(), mode);
        assert.equal(await lookUp('charge', movement), null);
        assert.equal((await call('charge', movement)).status, 'approved');
        assert.deepEqual(ledger().slice(1), ['capturedPendingSettlement 25.10']);
      });
    }

    it('stops waiting when the engine does', async () => {
      bench.simulator.fault({ request: 'authOnlyTransaction', mode: 'delay', ms: 5000 });
      await assert.rejects(gateway.authorize(payment(), bench.context({}, 100)), /did not answer/);
    });

    it('finds a request that arrives late', async () => {
      const movement = await lose('charge', payment(), 'late');
      assert.deepEqual(ledger(), []);
      await sleep(550);
      assert.equal((await lookUp('charge', movement)).status, 'approved');
    });

    it('knows that nothing moved when no connection was made', async () => {
      await bench.simulator.stop();
      const result = await authorized();
      assert.equal(result.status, 'error');
      assert.match(result.message, /could not be reached/);
      await assert.rejects(lookUp('authorization', payment()), /could not be reached/);
    });

    it('adopts a decline and a hold', async () => {
      const decline = await lookUp('charge', await lose('charge', payment({ outcome: 'decline' })));
      const hold = await lookUp('charge', await lose('charge', payment({ outcome: 'hold' })));
      assert.deepEqual(
        [decline.status, hold.status, hold.filters.length],
        ['declined', 'held_for_review', 2],
      );
    });

    it('finds a charge that has left with a batch', async () => {
      const movement = await lose('charge', payment());
      bench.simulator.settleBatch();
      assert.equal((await lookUp('charge', movement)).status, 'approved');
    });

    it('reads past the first page, and allows for a clock that runs ahead', async () => {
      const movement = await lose('charge', payment());
      for (let count = 0; count < 1100; count++) bench.simulator.addForeignTransaction({ amount: '25.10' });
      const result = await lookUp('charge', movement, new Date(Date.now() + 10 * 60_000));
      assert.equal(result.transactionId, bench.simulator.transactions[0].transId);
    });

    it('does not page through transactions from long before the attempt', async () => {
      const submittedAt = new Date(Date.now() - DAY_MS);
      for (let count = 0; count < 1100; count++) {
        bench.simulator.addForeignTransaction({ amount: '1.00', submittedAt });
      }
      assert.equal(await lookUp('charge', payment()), null);
      assert.deepEqual(bench.requestNames(), [
        'getUnsettledTransactionListRequest',
        'getSettledBatchListRequest',
      ]);
    });

    for (const request of [
      'getUnsettledTransactionListRequest',
      'getSettledBatchListRequest',
      'getTransactionListRequest',
    ]) {
      it(`asks again where the reply to ${request} is lost, three times in all`, async () => {
        const movement = await lose('charge', payment());
        bench.simulator.settleBatch();
        bench.simulator.fault({ request, mode: 'drop-reply', times: 2 });
        assert.equal((await lookUp('charge', movement)).status, 'approved');
        bench.simulator.fault({ request, mode: 'drop-reply', times: 3 });
        await assert.rejects(lookUp('charge', movement), /did not answer/);
      });

      it(`does not say "nothing" when ${request} fails`, async () => {
        await settled();
        bench.simulator.fault({ request, mode: 'refuse' });
        await assert.rejects(lookUp('charge', payment()), /E00008/);
      });
    }

    it('prefers a paid first try to a declined resend', async () => {
      bench.simulator.duplicateCheck = false;
      const movement = await lose('charge', await bench.keptCardPayment());
      const [{ transId }] = bench.simulator.transactions;
      bench.simulator.setCardOutcome(transId, 'decline');
      assert.equal((await call('charge', movement)).status, 'declined');
      const result = await lookUp('charge', movement);
      assert.deepEqual([result.status, result.transactionId], ['approved', transId]);
    });

    it("passes over a refund that carries the payment's reference", async () => {
      const movement = payment();
      const refund = { type: 'refundTransaction', amount: '25.10', invoiceNumber: movement.reference };
      bench.simulator.addForeignTransaction(refund);
      assert.equal(await lookUp('charge', movement), null);
    });

    it('gives no answer for another amount, or a status that a person must read', async () => {
      const [short, odd] = [payment(), payment()];
      const add = bench.simulator.addForeignTransaction;
      add({ amount: '25.00', invoiceNumber: short.reference });
      add({ amount: '25.10', invoiceNumber: odd.reference, status: 'communicationError' });
      await assert.rejects(lookUp('authorization', short), /for 25\.00, not 25\.10/);
      await assert.rejects(lookUp('authorization', odd), /communicationError/);
    });

    for (const [outcome, status] of [
      ['approve', 'approved'],
      ['decline', 'declined'],
      ['hold', 'held_for_review'],
    ]) {
      it(`answers a duplicate with its ${status} original`, async () => {
        const result = await call(
          'authorize',
          await lose('authorize', await bench.keptCardPayment({ outcome })),
        );
        assert.equal(result.status, status);
        assert.deepEqual(
          bench.simulator.transactions.map(({ transId }) => transId),
          [result.transactionId],
        );
      });
    }

    it('finds a refund, also after a duplicate that names no original', async () => {
      const movement = await lose('refund', followUp(await settled(), '5.00'));
      await assert.rejects(call('refund', movement), /answered 11/);
      const result = await lookUp('refund', movement);
      assert.deepEqual(
        [result.status, result.transactionId],
        ['approved', bench.simulator.transactions[1].transId],
      );
      assert.deepEqual(ledger(), ['settledSuccessfully 25.10', 'refundPendingSettlement 5.00']);
    });
  });

  describe('of a change to a transaction', () => {
    for (const [type, method, outcome] of [
      ['capture', 'capture', 'approve'],
      ['void', 'void', 'approve'],
      ['release', 'approveHeldTransaction', 'hold'],
    ]) {
      it(`tells a ${type} that was made from one that was not`, async () => {
        const movement = followUp(await authorized({ outcome }));
        assert.equal(await lookUp(type, await lose(method, movement, 'drop-request')), null);
        assert.equal((await lookUp(type, await lose(method, movement))).status, 'approved');
      });
    }

    it('reports a hold that was declined at the gateway meanwhile', async () => {
      const hold = await authorized({ outcome: 'hold' });
      bench.simulator.decideHold(hold.transactionId, 'decline');
      assert.equal((await lookUp('release', followUp(hold))).status, 'declined');
    });

    it('throws when a release was sent but its effect cannot be read', async () => {
      const hold = await authorized({ outcome: 'hold' });
      bench.simulator.fault({ request: 'getTransactionDetailsRequest', mode: 'refuse' });
      await assert.rejects(call('approveHeldTransaction', followUp(hold)), /E00008/);
    });
  });
});
