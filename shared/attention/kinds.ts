/** Each kind of needs-attention item, with what staff should do about it. */
export const REMEDIES = {
  outcome_unknown:
    "Check that the gateway is reachable and the method's credentials are right. Pawl keeps asking, and closes this item once it has an answer.",
  reversal_delayed:
    'Check that the gateway is reachable, and how the payment stands there. Pawl keeps trying, and closes this item once the money is back.',
  reversal_failed:
    "Find the payment in the gateway's own portal, return the money there, and then resolve this item.",
} as const;

export type AttentionKind = keyof typeof REMEDIES;
