export interface VendorErrorDetails {
  /** Whether the same request may succeed later. */
  retryable: boolean;
  /** Missing where no reply came. The vendor may then have acted all the same. */
  status?: number;
  retryAfterMs?: number;
  body?: unknown;
}

/** A call to a vendor that failed. Its message goes into logs and histories, so it must hold no secret. */
export class VendorError extends Error {
  override name = 'VendorError';
  readonly retryable: boolean;
  readonly status?: number;
  readonly retryAfterMs?: number;
  readonly #body: unknown;

  /** An extension may bring its own copy of this class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== VendorError) return super[Symbol.hasInstance](value);
    return value instanceof Error && value.name === 'VendorError' && 'retryable' in value;
  }

  constructor(message: string, { retryable, status, retryAfterMs, body }: VendorErrorDetails) {
    super(message);
    this.retryable = retryable;
    this.status = status;
    this.retryAfterMs = retryAfterMs;
    this.#body = body;
  }

  /** The reply, parsed where it is JSON. It may repeat a secret, so it is kept out of sight of loggers. */
  get body(): unknown {
    return this.#body;
  }
}
