import type { FraudDecision, StoredFraudVerdict } from '../strategies/fraud.js';

export const FRAUD_DECISIONS = ['allow', 'review', 'block'] as const;
export const FRAUD_STATUSES = ['clear', 'held_for_review', 'released', 'rejected'] as const;
export type FraudStatus = (typeof FRAUD_STATUSES)[number];

export const isStricter = (one: FraudDecision, other: FraudDecision): boolean =>
  FRAUD_DECISIONS.indexOf(one) > FRAUD_DECISIONS.indexOf(other);

export const strictest = (decisions: FraudDecision[]): FraudDecision | undefined =>
  FRAUD_DECISIONS.findLast((decision) => decisions.includes(decision));

export const isRepeat = (verdict: StoredFraudVerdict, earlier: StoredFraudVerdict[]): boolean =>
  earlier.some(({ sequence, decision }) => sequence === verdict.sequence && decision === verdict.decision);

/** Of two with one place in the sequence the stricter stands, so that the order of arrival never matters. */
export const isOutdated = (verdict: StoredFraudVerdict, earlier: StoredFraudVerdict[]): boolean =>
  earlier.some(
    ({ sequence = -Infinity, decision, pending }) =>
      !pending &&
      (sequence > verdict.sequence! ||
        (sequence === verdict.sequence && isStricter(decision, verdict.decision))),
  );

/** For a score on which higher is riskier. */
export function decisionByScore(score: number, from: { review: number; block: number }): FraudDecision {
  if (score >= from.block) return 'block';
  return score >= from.review ? 'review' : 'allow';
}
