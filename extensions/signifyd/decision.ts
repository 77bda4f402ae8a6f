import {
  type FraudDecision,
  type FraudVerdict,
  type LateFraudVerdict,
  lookUp,
  strictest,
  z,
} from 'pawl/extension';
import type { Config } from './config.js';

/** A reply to a sale or to a look-up, and a webhook's body. */
export const decisionReply = z.object({
  signifydId: z.union([z.number(), z.string()]),
  orderId: z.string(),
  coverage: z.unknown().optional(),
  decision: z
    .object({
      createdAt: z.string().nullish(),
      checkpointAction: z.string().nullish(),
      checkpointActionReason: z.string().nullish(),
      checkpointActionPolicy: z.string().nullish(),
      score: z.number().min(0).max(1000).nullish(),
    })
    .nullish(),
});
export type DecisionReply = z.output<typeof decisionReply>;

const DECISIONS = lookUp<FraudDecision>({ ACCEPT: 'allow', REJECT: 'block' });

function byScore(score: number, config: Config): FraudDecision {
  if (score < config.block_threshold) return 'block';
  return score < config.review_threshold ? 'review' : 'allow';
}

/** A rejected order has no guarantee whatever its score, so the thresholds only ever tighten the action. */
export function verdictOf(reply: DecisionReply, config: Config): LateFraudVerdict | undefined {
  const { signifydId, decision, coverage } = reply;
  if (!decision?.checkpointAction) return undefined;
  const { checkpointAction: action, checkpointActionReason: reason, createdAt } = decision;
  const score = decision.score ?? undefined;
  const byAction = DECISIONS[action] ?? 'review';
  const final = strictest([byAction, score === undefined ? 'allow' : byScore(score, config)])!;
  return {
    decision: final,
    score,
    reasons: [
      `Signifyd says ${action}${reason ? `: ${reason}` : ''}.`,
      ...(final === byAction ? [] : [`The score is below ${final}_threshold.`]),
    ],
    reference: String(signifydId),
    details: { decision, coverage },
    sequence: Date.parse(createdAt ?? '') || 0,
  };
}

export const pendingVerdict = ({ signifydId }: DecisionReply): FraudVerdict => ({
  decision: 'review',
  pending: true,
  reasons: ['Signifyd has yet to decide.'],
  reference: String(signifydId),
});
