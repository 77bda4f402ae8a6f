import { decisionByScore, type FraudReport, type FraudVerdict, type PurchaseToScore } from 'pawl/extension';
import { type Findings, findingsOn, reportRequest } from './client.js';
import type { Context } from './config.js';

/** Left alone, IPQS waits for a mail server for longer than a checkout waits for IPQS. */
const MAIL_SERVER_SECONDS = 3;

function reasonsIn(ip: Findings | undefined, email: Findings | undefined): string[] {
  const reasons: Array<[unknown, string]> = [
    [ip?.proxy, 'The IP address is a proxy.'],
    [ip?.vpn, 'The IP address belongs to a VPN.'],
    [ip?.tor, 'The IP address belongs to Tor.'],
    [ip?.bot_status, 'Bots have used the IP address.'],
    [ip?.recent_abuse, 'The IP address was abused recently.'],
    [email?.valid === false && !email.timed_out, 'The email address is not valid.'],
    [email?.disposable, 'The email address is disposable.'],
    [email?.honeypot, 'The email address is a spam trap.'],
    [email?.recent_abuse, 'The email address was abused recently.'],
  ];
  return reasons.filter(([holds]) => holds === true).map(([, reason]) => reason);
}

export async function score({ quote, device }: PurchaseToScore, context: Context): Promise<FraudVerdict> {
  const { strictness, review_threshold: review, block_threshold: block } = context.config;
  const ipQuery = {
    strictness,
    user_agent: device.userAgent,
    user_language: device.acceptLanguage,
    // Business buyers sit behind their companies' and schools' shared addresses.
    allow_public_access_points: true,
  };
  const emailQuery = { strictness: Math.min(strictness, 2), timeout: MAIL_SERVER_SECONDS };
  const checks = await Promise.allSettled([
    device.ip ? findingsOn('ip', device.ip, ipQuery, context) : undefined,
    findingsOn('email', quote.buyer.email!, emailQuery, context),
  ]);
  const [ip, email] = checks.map((check) => (check.status === 'fulfilled' ? check.value : undefined));
  const worst = [ip, email].filter((found) => !!found).sort((a, b) => b.fraud_score - a.fraud_score)[0];
  const decision = decisionByScore(worst?.fraud_score ?? 0, { review, block });
  // Half an answer is enough only where the other half could not make it worse.
  const failed = checks.find((check) => check.status === 'rejected');
  if (failed && (!worst || decision !== 'block')) throw failed.reason;
  return {
    decision,
    score: worst?.fraud_score,
    reasons: reasonsIn(ip, email),
    reference: worst?.request_id,
    details: { ip, email },
  };
}

/** IPQS takes only reports of fraud. */
export async function report({ mark, verdicts }: FraudReport, context: Context): Promise<boolean> {
  if (mark === 'not_fraud') return false;
  const requestIds = verdicts
    .flatMap(({ details = {} }) => [details.ip, details.email] as Array<Findings | undefined>)
    .flatMap((found) => found?.request_id ?? []);
  for (const id of requestIds) await reportRequest(id, context);
  return requestIds.length > 0;
}
