import { createHmac } from 'node:crypto';
import {
  type FraudReport,
  type FraudVerdict,
  type PaymentToScore,
  type StrategyContext,
  vendorHttp,
  z,
} from 'pawl/extension';
import type { Config } from './config.js';
import { statusReply, verdictOf } from './decision.js';
import { orderOf } from './order.js';

type Context = StrategyContext<Config>;
type Action = Config['flow'] | 'decision';

const OUTCOMES = { chargeback: 'chargeback_fraud', fraud: 'declined_fraud', not_fraud: 'approved' };

function hostFor(action: Action, { base_url, sandbox }: Config): string {
  const live = action === 'decide' ? 'wh-sync' : 'wh';
  return base_url ?? `https://${sandbox ? 'sandbox' : live}.riskified.com`;
}

function post<Reply extends z.ZodType>(
  action: Action,
  order: object,
  reply: Reply,
  { config, signal }: Context,
) {
  const json = { order };
  const send = vendorHttp({ vendor: 'Riskified', baseUrl: hostFor(action, config), signal, timeoutMs: 4500 });
  const headers = {
    accept: 'application/vnd.riskified.com; version=2',
    'x-riskified-shop-domain': config.shop_domain,
    'x-riskified-hmac-sha256': createHmac('sha256', config.auth_token)
      .update(JSON.stringify(json))
      .digest('hex'),
  };
  return send({ path: `/api/${action}`, headers, json, reply });
}

export async function score(purchase: PaymentToScore, context: Context): Promise<FraudVerdict> {
  const reply = await post(context.config.flow, orderOf(purchase), statusReply, context);
  return (
    verdictOf(reply) ?? {
      decision: 'review',
      pending: true,
      reasons: ['Riskified has yet to decide.'],
      reference: reply.order.id,
      details: { status: reply.order.status, warnings: reply.warnings },
    }
  );
}

export async function report(feedback: FraudReport, context: Context): Promise<boolean> {
  const { orderId: id, mark, note, markedAt, verdicts } = feedback;
  if (verdicts.length === 0) return false;
  const decision = { external_status: OUTCOMES[mark], reason: note, decided_at: markedAt.toISOString() };
  await post('decision', { id, decision }, z.object({}), context);
  return true;
}
