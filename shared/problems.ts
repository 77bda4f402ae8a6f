/** A refusal that the caller can act on. `field` is a dotted path into the input, such as `lines.0.sku`. */
export interface Problem {
  code: ProblemCode;
  message: string;
  field?: string;
}

export type ProblemCode =
  | 'INVALID_INPUT'
  | 'NOT_FOUND'
  | 'INVALID_STATE'
  | 'IDEMPOTENCY_CONFLICT'
  | 'NOT_ALLOWED'
  | 'INVALID_CREDENTIALS'
  | 'LOCKED_OUT'
  | 'RATE_LIMITED'
  | 'OUT_OF_STOCK'
  | 'PRICE_CHANGED'
  | 'COMPLIANCE_BLOCKED'
  | 'COUPON_UNAVAILABLE'
  | 'INSUFFICIENT_CREDIT'
  | 'CREDIT_LIMIT_EXCEEDED'
  | 'CREDIT_HOLD'
  | 'SPENDING_LIMIT_EXCEEDED'
  | 'SHIPPING_UNAVAILABLE'
  | 'TAX_UNAVAILABLE'
  | 'PAYMENT_UNAVAILABLE'
  | 'PAYMENT_DECLINED'
  | 'FRAUD_BLOCKED'
  | 'AGE_NOT_VERIFIED'
  | 'TIMED_OUT'
  | 'EXTENSION_FAILED'
  | 'INTERRUPTED';

/** Carries problems out of nested code. It rolls the transaction back and is never retried. */
export class Refusal extends Error {
  override name = 'Refusal';

  /** An extension may bring its own copy of this class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== Refusal) return super[Symbol.hasInstance](value);
    return value instanceof Error && value.name === 'Refusal' && 'problems' in value;
  }

  constructor(readonly problems: Problem[]) {
    super(problems.map(({ field, message }) => (field ? `${field}: ${message}` : message)).join(' '));
  }
}

export const problem = (code: ProblemCode, message: string, field?: string): Problem =>
  field === undefined ? { code, message } : { code, message, field };

export function refuse(code: ProblemCode, message: string, field?: string): never {
  throw new Refusal([problem(code, message, field)]);
}

export function refuseIfAny(problems: Problem[]): void {
  if (problems.length > 0) throw new Refusal(problems);
}

/** What a step answers: its value, or why there is none. */
export type Outcome<T> = { value: T; problems?: undefined } | { value?: undefined; problems: Problem[] };

export async function toOutcome<T>(work: () => T | Promise<T>): Promise<Outcome<T>> {
  try {
    return { value: await work() };
  } catch (error) {
    if (error instanceof Refusal) return { problems: error.problems };
    throw error;
  }
}

export function unwrap<T>(outcome: Outcome<T>): T {
  if (outcome.problems) throw new Refusal(outcome.problems);
  return outcome.value;
}

/** Runs `work`, and rewrites the field of each problem that it raises. */
export async function mapFields<T>(
  rename: (field: string | undefined) => string | undefined,
  work: () => T | Promise<T>,
): Promise<T> {
  const outcome = await toOutcome(work);
  if (!outcome.problems) return outcome.value;
  throw new Refusal(
    outcome.problems.map(({ code, message, field }) => problem(code, message, rename(field))),
  );
}

/** Runs `work` on one part of the input, so that its problems name their fields from the top. */
export const within = <T>(path: string | number, work: () => T | Promise<T>): Promise<T> =>
  mapFields((field) => (field ? `${path}.${field}` : `${path}`), work);

export const KEY_REUSED = problem(
  'IDEMPOTENCY_CONFLICT',
  'This key was used before with other input.',
  'idempotencyKey',
);
