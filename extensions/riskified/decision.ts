import { type FraudDecision, type LateFraudVerdict, z } from 'pawl/extension';

/** A reply, and a notification's body. */
export const statusReply = z.object({
  order: z.object({
    id: z.union([z.string(), z.number()]).transform(String),
    status: z.string(),
    old_status: z.string().nullish(),
    description: z.string().nullish(),
    category: z.string().nullish(),
    decision_code: z.string().nullish(),
    risk_score: z.number().optional().catch(undefined),
  }),
  warnings: z.unknown().optional(),
});

const DECISIONS = new Map<unknown, FraudDecision>([
  ['approved', 'allow'],
  ['declined', 'block'],
]);

/** Nothing for any status that is no decision. */
export function verdictOf({ order, warnings }: z.output<typeof statusReply>): LateFraudVerdict | undefined {
  const { id, risk_score: score, ...details } = order;
  const decision = DECISIONS.get(order.status);
  if (!decision) return undefined;
  const earlier = DECISIONS.get(order.old_status);
  return {
    decision,
    score,
    reasons: [order.description || `Riskified has ${order.status} it.`],
    reference: id,
    details: { ...details, warnings },
    // Riskified gives no time, but a change of mind names the decision that it replaces.
    sequence: earlier && earlier !== decision ? 2 : 1,
  };
}
