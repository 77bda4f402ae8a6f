import {
  type ActivityContext,
  type FraudReport,
  type FraudVerdict,
  type PaymentToScore,
  type StrategyContext,
  VendorError,
  vendorHttp,
  z,
} from 'pawl/extension';
import type { Config } from './config.js';
import { decisionReply, type DecisionReply, pendingVerdict, verdictOf } from './decision.js';
import { saleOf } from './sale.js';

type Context = Pick<StrategyContext<Config>, 'config' | 'signal'>;

const send = ({ config: { api_key, team_id, base_url }, signal }: Context) =>
  vendorHttp({
    vendor: 'Signifyd',
    baseUrl: base_url,
    headers: {
      authorization: `Basic ${Buffer.from(`${api_key}:`).toString('base64')}`,
      ...(team_id !== undefined && { 'signifyd-team-id': String(team_id) }),
    },
    signal,
    timeoutMs: 4500,
  });

/** For `catch`: makes that one status no error. */
const allowing = (status: number) => (error: unknown) => {
  if (error instanceof VendorError && error.status === status) return undefined;
  throw error;
};

const readDecision = (orderId: string, context: Context): Promise<DecisionReply | undefined> =>
  send(context)({ path: `/v3/orders/${encodeURIComponent(orderId)}/decision`, reply: decisionReply }).catch(
    allowing(404),
  );

export async function score(purchase: PaymentToScore, context: Context): Promise<FraudVerdict> {
  const sale = { path: '/v3/orders/events/sales', json: saleOf(purchase), reply: decisionReply };
  // A conflict may mean that an earlier try got through, and that only its reply was lost.
  const reply =
    (await send(context)(sale).catch(allowing(409))) ?? (await readDecision(purchase.orderId, context));
  if (!reply) throw new VendorError('Signifyd answered with status 409.', { retryable: true, status: 409 });
  return verdictOf(reply, context.config) ?? pendingVerdict(reply);
}

export async function fetchDecision(orderId: string, context: ActivityContext<Config>): Promise<boolean> {
  const reply = await readDecision(orderId, context);
  if (!reply) return true;
  const verdict = verdictOf(reply, context.config);
  if (verdict) await context.giveFraudVerdict(orderId, verdict);
  return verdict !== undefined && reply.decision?.checkpointAction !== 'HOLD';
}

/** Signifyd takes only chargebacks, and opens a claim for each. A conflict means that it has this one. */
export async function report(feedback: FraudReport, context: Context): Promise<boolean> {
  const { orderId, mark, amount, currency, markedAt, chargebackCode, note, verdicts } = feedback;
  if (mark !== 'chargeback' || verdicts.length === 0) return false;
  const chargeback = {
    amount: { amount: Number(amount), currencyCode: currency },
    issuerReportedDate: markedAt.toISOString(),
    reason: (chargebackCode ?? note) && {
      processorReasonCode: chargebackCode,
      processorReasonDescription: note,
    },
  };
  await send(context)({
    path: '/v3/orders/events/chargebacks',
    // The order's id, so that marking it a second time opens no second claim.
    json: { orderId, chargebackId: orderId, chargeback },
    reply: z.object({}).optional(),
  }).catch(allowing(409));
  return true;
}
