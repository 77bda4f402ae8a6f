/** The card networks' letters for what a gateway said of the security code. */
export const CVV_CODES = { match: 'M', mismatch: 'N', missing: 'S' } as const;
