import assert from 'node:assert/strict';
import { DAY_MS, followUp, gateway, useSimulator } from './helpers.js';

describe('Authorize.net reporting', () => {
  const bench = useSimulator();
  const { call } = bench;
  const daysAgo = (days) => new Date(Date.now() - days * DAY_MS);

  async function list(since, afterEachOne = () => {}) {
    const listed = [];
    for await (const transaction of call('listTransactions', since)) {
      listed.push(transaction);
      afterEachOne(listed.length);
    }
    return listed;
  }
  const brief = ({ kind, status, amount }) => `${kind} ${status} ${amount}`;

  it('inspects a payment through its life', async () => {
    const payment = bench.payment({ outcome: 'hold' });
    const hold = await call('authorize', payment);
    const inspect = async ({ transactionId }) => brief(await call('inspect', transactionId));

    assert.equal((await call('inspect', hold.transactionId)).reference, payment.reference);
    assert.equal(await inspect(hold), 'payment held_for_review 25.10');
    bench.simulator.decideHold(hold.transactionId, 'approve');
    assert.equal(await inspect(hold), 'payment authorized 25.10');
    await call('capture', followUp(hold, '8.20'));
    assert.equal(await inspect(hold), 'payment captured 8.20');
    bench.simulator.settleBatch();
    assert.equal(await inspect(hold), 'payment settled 8.20');
    assert.equal(await inspect(await call('refund', followUp(hold, '0.07'))), 'refund captured 0.07');
  });

  it('throws for a transaction that the gateway does not know', async () => {
    await assert.rejects(call('inspect', '404'), /E00040/);
  });

  it('lists all that is open, and the batches since the date across several months', async () => {
    const { addForeignTransaction: add, settleBatch } = bench.simulator;
    add({ amount: '1.00', submittedAt: daysAgo(100) });
    for (const days of [90, 70, 35]) {
      add({ type: 'authCaptureTransaction', amount: `${days}.00`, submittedAt: daysAgo(days + 1) });
      settleBatch({ at: daysAgo(days) });
    }
    add({ type: 'refundTransaction', amount: '2.00' });
    add({ amount: '3.00', status: 'voided' });
    add({ type: 'refundTransaction', amount: '4.00', status: 'settlementError' });
    settleBatch();

    assert.deepEqual((await list(daysAgo(75))).map(brief).sort(), [
      'payment authorized 1.00',
      'payment settled 35.00',
      'payment settled 70.00',
      'payment voided 3.00',
      'refund other 4.00',
      'refund settled 2.00',
    ]);
  });

  it('lists each transaction once while pages shift and a batch closes', async () => {
    const charge = () =>
      bench.simulator.addForeignTransaction({ type: 'authCaptureTransaction', amount: '1.00' });
    for (let count = 0; count < 2000; count++) charge();
    const listed = await list(daysAgo(1), (count) => {
      if (count === 1) charge();
      if (count === 1500) bench.simulator.settleBatch();
    });
    assert.deepEqual(
      listed.map(({ transactionId }) => transactionId).sort(),
      bench.simulator.transactions.map(({ transId }) => transId).sort(),
    );
  });

  describe('test connection', () => {
    const testConnection = (settings = {}) => gateway.testConnection(bench.context(settings));

    it('passes with a base URL that is a host or the whole endpoint', async () => {
      for (const path of ['', '/', '/xml/v1/request.api']) {
        assert.equal((await testConnection({ base_url: bench.simulator.url + path })).ok, true);
      }
    });

    it('fails on a wrong key', async () => {
      const { ok, message } = await testConnection({ transaction_key: 'wrong' });
      assert.equal(ok, false);
      assert.match(message, /E00007/);
    });

    it('fails where lost replies could not be recovered', async () => {
      bench.simulator.fault({ request: 'getUnsettledTransactionListRequest', mode: 'refuse' });
      const { ok, message } = await testConnection();
      assert.equal(ok, false);
      assert.match(message, /Transaction Details API/);
    });
  });
});
