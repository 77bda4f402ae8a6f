import assert from 'node:assert/strict';
import { startAuthorizeNet } from '../../simulators/authorize-net/index.js';
import { useSimulator } from './helpers.js';

// The other suites prove little unless the simulator refuses what the gateway would.
describe('Authorize.net simulator', () => {
  const bench = useSimulator();

  async function post(name, fields = {}, { url, config } = bench.simulator) {
    const merchantAuthentication = { name: config.api_login_id, transactionKey: config.transaction_key };
    const body = JSON.stringify({ [name]: { merchantAuthentication, ...fields } });
    const response = await fetch(`${url}/xml/v1/request.api`, { method: 'POST', body });
    return Buffer.from(await response.arrayBuffer());
  }
  const codeOf = (reply) => JSON.parse(reply.subarray(3)).messages.message[0].code;

  it('starts a reply with a byte order mark', async () => {
    assert.equal((await post('authenticateTestRequest')).toString('hex', 0, 3), 'efbbbf');
  });

  it('refuses misplaced, unknown, overlong and null fields', async () => {
    const transactionType = 'voidTransaction';
    const send = async (transactionRequest) =>
      codeOf(await post('createTransactionRequest', { transactionRequest }));
    assert.equal(await send({ transactionType, refTransId: '1' }), 'E00027');
    for (const request of [
      { refTransId: '1', transactionType },
      { transactionType, refTransID: '1' },
      { transactionType, refTransId: null },
      { transactionType, order: { description: 'a', invoiceNumber: 'b' } },
      { transactionType, order: { invoiceNumber: 'a'.repeat(21) } },
    ]) {
      assert.equal(await send(request), 'E00003', JSON.stringify(request));
    }
  });

  it('refuses to list batches over more than 31 days', async () => {
    const span = { firstSettlementDate: '2030-01-01T00:00:00Z', lastSettlementDate: '2030-02-01T00:00:01Z' };
    assert.equal(codeOf(await post('getSettledBatchListRequest', span)), 'E00013');
  });

  it('charges a resend twice once the duplicate check is off', async () => {
    bench.simulator.duplicateCheck = false;
    const payment = await bench.keptCardPayment();
    await bench.call('charge', payment);
    await bench.call('charge', payment);
    assert.deepEqual(bench.ledger(), ['capturedPendingSettlement 25.10', 'capturedPendingSettlement 25.10']);
  });

  it('loses the same replies for the same seed, until the faults are cleared', async () => {
    async function losses(seed) {
      const simulator = await startAuthorizeNet({ seed });
      simulator.loseReplies(0.5);
      for (let count = 0; count < 20; count++) {
        if (count === 15) simulator.clearFaults();
        await post('authenticateTestRequest', {}, simulator).catch(() => {});
      }
      await simulator.stop();
      return simulator.requests.map(({ fault }) => (fault ? 'x' : '.')).join('');
    }
    const pattern = await losses(7);
    assert.match(pattern, /x.*\.{5}$/);
    assert.equal(await losses(7), pattern);
    assert.notEqual(await losses(8), pattern);
  });

  it('refuses a fault that could never strike', () => {
    assert.throws(() => bench.simulator.fault({ request: 'capture', mode: 'busy' }), /Unknown request/);
  });
});
