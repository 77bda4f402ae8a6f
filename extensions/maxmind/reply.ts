import { lookUp, decisionByScore, type FraudDecision, type FraudVerdict, z } from 'pawl/extension';
import type { Config } from './config.js';

// Only the score and the disposition decide, so a detail of another shape is dropped rather than failing the check.
const maybe = <Shape extends z.ZodType>(shape: Shape) => shape.optional().catch(undefined);
const part = <Shape extends z.ZodRawShape>(shape: Shape) => maybe(z.object(shape));
const [flag, number, words] = [maybe(z.boolean()), maybe(z.number()), maybe(z.string())];

const reasons = maybe(z.array(z.object({ code: words, reason: z.string() })));
const anonymity = {
  is_anonymous: flag,
  is_anonymous_vpn: flag,
  is_hosting_provider: flag,
  is_public_proxy: flag,
  is_residential_proxy: flag,
  is_tor_exit_node: flag,
};
const address = part({ distance_to_ip_location: number, is_in_ip_country: flag, is_postal_in_city: flag });

export const scoreReply = z.object({
  id: z.string(),
  risk_score: z.number().min(0).max(100),
  funds_remaining: number,
  queries_remaining: number,
  disposition: z.object({ action: z.string(), reason: words, rule_label: words }).optional(),
  warnings: maybe(z.array(z.object({ code: words, warning: words, input_pointer: words }))),
  ip_address: part({
    risk: number,
    risk_reasons: reasons,
    anonymizer: part(anonymity),
    traits: part(anonymity),
  }).transform((found) => {
    if (!found) return undefined;
    // MaxMind is moving these flags from `traits` to `anonymizer`.
    const { traits, anonymizer, ...rest } = found;
    return { ...rest, anonymizer: (traits ?? anonymizer) && { ...traits, ...anonymizer } };
  }),
  email: part({ is_disposable: flag, is_free: flag, is_high_risk: flag, first_seen: words }),
  device: part({ id: words, confidence: number, last_seen: words }),
  billing_address: address,
  shipping_address: address,
  credit_card: part({
    issuer: part({ name: words, matches_provided_name: flag }),
    is_issued_in_billing_address_country: flag,
    is_prepaid: flag,
  }),
  risk_score_reasons: maybe(z.array(z.object({ multiplier: z.number(), reasons }))),
});
type Reply = z.output<typeof scoreReply>;

const RULE_DECISIONS = lookUp<FraudDecision>({
  accept: 'allow',
  manual_review: 'review',
  reject: 'block',
});

/** With the reason `default`, no rule of the merchant's has matched. */
const ruleDecision = ({ disposition }: Reply): FraudDecision | undefined =>
  disposition && disposition.reason !== 'default' ? RULE_DECISIONS[disposition.action] : undefined;

function reasonsIn(reply: Reply): string[] {
  const { ip_address: ip, email, credit_card: card, disposition } = reply;
  const flagged: Array<[unknown, string]> = [
    [
      ruleDecision(reply),
      `The rule ${disposition?.rule_label ?? 'that matched'} says ${disposition?.action}.`,
    ],
    [Object.values(ip?.anonymizer ?? {}).includes(true), 'The IP address hides its user.'],
    [email?.is_disposable, 'The email address is disposable.'],
    [email?.is_high_risk, 'The email address is known for fraud.'],
    [reply.billing_address?.is_in_ip_country === false, "The billing address is not in the IP's country."],
    [reply.shipping_address?.is_in_ip_country === false, "The shipping address is not in the IP's country."],
    [card?.is_issued_in_billing_address_country === false, 'The card is not from the billing country.'],
    [card?.is_prepaid, 'The card is prepaid.'],
  ];
  const raising = reply.risk_score_reasons?.filter(({ multiplier }) => multiplier > 1) ?? [];
  return [
    ...flagged.filter(([holds]) => holds).map(([, reason]) => reason),
    ...[...(ip?.risk_reasons ?? []), ...raising.flatMap((factor) => factor.reasons ?? [])].map(
      ({ reason }) => reason,
    ),
  ];
}

export function verdictOf(reply: Reply, config: Config): FraudVerdict {
  const { id, risk_score: score, ...details } = reply;
  const { review_threshold: review, block_threshold: block } = config;
  return {
    decision: ruleDecision(reply) ?? decisionByScore(score, { review, block }),
    score,
    reasons: reasonsIn(reply),
    reference: id,
    details,
  };
}
