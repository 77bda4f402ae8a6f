import { randomBytes } from 'node:crypto';
import { pino } from 'pino';
import extension from '../../../extensions/authorize_net/index.js';
import { startAuthorizeNet } from '../../simulators/authorize-net/index.js';

export const [gateway] = extension.strategies.paymentProcess;

export const DAY_MS = 24 * 60 * 60 * 1000;
export const ADDRESS = {
  name: 'Cellar Door Receiving',
  line1: '1 Main St',
  line2: 'Unit 4',
  city: 'Austin',
  state: 'TX',
  postalCode: '78701',
  country: 'US',
};

export const newReference = () => randomBytes(10).toString('hex');

const movement = (amount) => ({ reference: newReference(), amount, currency: 'USD' });

export const followUp = ({ transactionId }, amount = '25.10') => ({ ...movement(amount), transactionId });

export const sent = (type, sentMovement, firstSentAt = new Date()) => ({
  ...sentMovement,
  type,
  firstSentAt,
});

/** Gives each test of the suite a simulator of its own, as `bench.simulator`. */
export function useSimulator() {
  const bench = {
    simulator: undefined,

    context: (settings = {}, timeoutMs = 10_000) => ({
      config: gateway.config.parse({ ...bench.simulator.config, ...settings }),
      logger: pino({ enabled: false }),
      signal: AbortSignal.timeout(timeoutMs),
    }),
    call: (method, argument) => gateway[method](argument, bench.context()),

    payment: (card = {}, fields = {}) => ({
      ...movement('25.10'),
      source: { token: bench.simulator.issueToken(card) },
      billingAddress: ADDRESS,
      ...fields,
    }),
    cardToKeep: (card = {}) => ({
      reference: newReference(),
      token: bench.simulator.issueToken(card),
      email: 'buyer@example.com',
      billingAddress: ADDRESS,
    }),
    async keptCardPayment(card = {}) {
      const { handle } = await bench.call('keepCard', bench.cardToKeep(card));
      return { ...movement('25.10'), source: { card: handle, initiator: 'buyer' }, billingAddress: ADDRESS };
    },
    authorized: (card = {}) => bench.call('authorize', bench.payment(card)),
    async settled() {
      const charge = await bench.call('charge', bench.payment());
      bench.simulator.settleBatch();
      return charge;
    },

    ledger: () => bench.simulator.transactions.map(({ status, settleAmount }) => `${status} ${settleAmount}`),
    requestNames: () => bench.simulator.requests.map(({ name, transactionType }) => transactionType ?? name),
  };

  beforeEach(async () => {
    bench.simulator = await startAuthorizeNet();
  });
  afterEach(() => bench.simulator.stop());
  return bench;
}
