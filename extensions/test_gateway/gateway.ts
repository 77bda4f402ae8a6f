import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  Decimal,
  z,
  type FollowUp,
  type GatewayStatus,
  type Movement,
  type NewPayment,
  type PaymentProcessStrategy,
  type PaymentResult,
  type StrategyContext,
} from 'pawl/extension';
import { book, findAnswer, readPayment, type LedgerPayment } from './ledger.js';

const config = z.object({
  latency_ms: z
    .int()
    .min(0)
    .max(60_000)
    .default(0)
    .describe('How long each answer takes, after the money has moved. At most 60000.'),
  settle_after_seconds: z
    .int()
    .min(0)
    .default(0)
    .describe('Until then a capture can be voided, but not refunded.'),
  authorization_seconds: z
    .int()
    .min(1)
    .default(30 * 24 * 3600)
    .describe('How long an authorization lasts. The default is 30 days.'),
});
type Context = StrategyContext<z.output<typeof config>>;

const CARD = { brand: 'visa', bin: '424242', last4: '4242' };
const DECLINED = { status: 'declined', message: 'The card was declined.' } as const;

function statusNow({ status, captured_at, expires_at }: LedgerPayment, { config }: Context): GatewayStatus {
  if (status === 'authorized' && new Date(expires_at) <= new Date()) return 'expired';
  const settles = new Date(captured_at ?? 0).getTime() + config.settle_after_seconds * 1000;
  return status === 'captured' && settles <= Date.now() ? 'settled' : status;
}

const approve = (payment: LedgerPayment): LedgerPayment =>
  payment.type === 'charge'
    ? { ...payment, status: 'captured', captured_at: new Date().toISOString() }
    : { ...payment, status: 'authorized' };

async function answer(
  context: Context,
  type: string,
  movement: Movement,
  payment: LedgerPayment,
  result: PaymentResult,
) {
  await book(context.sql, { ...movement, type }, payment, result);
  if (context.config.latency_ms > 0)
    await sleep(context.config.latency_ms, undefined, { signal: context.signal });
  return result;
}

function open(type: LedgerPayment['type'], request: NewPayment, context: Context): Promise<PaymentResult> {
  const { source, amount, currency } = request;
  const token = ('token' in source ? source.token : source.card.token) ?? '';
  const buyerIsThere = 'token' in source || source.initiator === 'buyer';
  const expiresAt = new Date(Date.now() + context.config.authorization_seconds * 1000);
  const id = `test_${randomUUID()}`;
  const draft = {
    id,
    type,
    amount,
    currency,
    refunded: '0',
    captured_at: null,
    expires_at: expiresAt.toISOString(),
  };
  const accepted = { transactionId: id, card: CARD, expiresAt };
  const reply = (status: GatewayStatus, result: PaymentResult) =>
    answer(context, type, request, { ...draft, status }, result);

  if (token.includes('decline')) return reply('declined', DECLINED);
  if (buyerIsThere && token.includes('hold')) {
    return reply('held_for_review', { ...accepted, status: 'held_for_review', filters: ['Test filter'] });
  }
  if (buyerIsThere && token.includes('challenge')) {
    const action = {
      type: 'challenge',
      data: { prompt: 'Answer with any text; "decline" fails the challenge.' },
    };
    return reply('action_required', { ...accepted, status: 'action_required', action });
  }
  return answer(context, type, request, approve({ ...draft, status: 'authorized' }), {
    ...accepted,
    status: 'approved',
  });
}

/** `change` gives the payment as it is afterwards, or nothing where the movement does not fit it. */
async function follow(
  type: string,
  movement: FollowUp,
  context: Context,
  change: (payment: LedgerPayment, status: GatewayStatus) => LedgerPayment | false,
): Promise<PaymentResult> {
  const payment = await readPayment(context.sql, movement.transactionId);
  const status = statusNow(payment, context);
  const changed = change(payment, status);
  if (!changed)
    return {
      status: 'error',
      message: `A ${type} of ${movement.amount} does not fit a payment that is ${status}.`,
    };
  const accepted = { transactionId: payment.id, ...(type === 'continue' && { passed3dSecure: true }) };
  const result = changed.status === 'declined' ? DECLINED : ({ status: 'approved', ...accepted } as const);
  return answer(context, type, movement, changed, result);
}

export const testGateway: PaymentProcessStrategy<z.output<typeof config>> = {
  name: 'test',
  config,
  authorize: (payment, context) => open('authorization', payment, context),
  charge: (payment, context) => open('charge', payment, context),

  capture: (movement, context) =>
    follow('capture', movement, context, (payment, status) => {
      const fits = status === 'authorized' && new Decimal(movement.amount).lte(payment.amount);
      return (
        fits && {
          ...payment,
          status: 'captured',
          amount: movement.amount,
          captured_at: new Date().toISOString(),
        }
      );
    }),

  void: (movement, context) =>
    follow(
      'void',
      movement,
      context,
      (payment, status) => status !== 'settled' && { ...payment, status: 'voided' },
    ),

  refund: (movement, context) =>
    follow('refund', movement, context, (payment, status) => {
      const refunded = new Decimal(payment.refunded).plus(movement.amount);
      return (
        status === 'settled' && refunded.lte(payment.amount) && { ...payment, refunded: refunded.toString() }
      );
    }),

  approveHeldTransaction: (movement, context) =>
    follow(
      'release',
      movement,
      context,
      (payment, status) => status === 'held_for_review' && approve(payment),
    ),

  continuePayment: (movement, context) =>
    follow('continue', movement, context, (payment, status) => {
      if (status !== 'action_required') return false;
      return movement.response.includes('decline') ? { ...payment, status: 'declined' } : approve(payment);
    }),

  lookUp: ({ reference }, { sql }) => findAnswer(sql, reference),

  async inspect(transactionId, context) {
    const payment = await readPayment(context.sql, transactionId);
    return { transactionId, kind: 'payment', status: statusNow(payment, context), amount: payment.amount };
  },

  keepCard: async ({ token }) => ({ status: 'approved', handle: { token }, card: CARD }),

  async testConnection({ sql }) {
    await sql('select from test_gateway_payment limit 1');
    return { ok: true, message: 'The test gateway is ready.' };
  },
};
