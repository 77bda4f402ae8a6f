import type { Settings, Strategy, StrategyContext } from './context.js';

/** What a provider's settings let it do. Whoever saves them must hold all that this hands out. */
export interface SignOnTerms {
  /** For the sign-in page's button. */
  label: string;
  /** The codes of every role that it may give. */
  roles: string[];
  /** It also vouches for staff whose roles were given in Pawl, owners apart. */
  admitsExistingStaff?: boolean;
}

export interface SignOnAttempt {
  /** Where the provider must send the browser back to. */
  redirectUri: string;
  /** Random. It must come back as the callback's `state` parameter, which the core checks. */
  state: string;
}

/** Who the provider says has signed on. It goes into the audit log, so it holds no token. */
export interface StaffIdentity {
  issuer: string;
  /** Never changes, and is never given to someone else by this issuer. */
  subject: string;
  /** Only an address that the provider has verified. */
  verifiedEmail?: string;
  name?: string;
  /** The codes of the Pawl roles that the provider gives this person now. */
  roles: string[];
}

/**
 * Lets staff in on the word of an identity provider. Each one that is on is offered.
 * It runs in the API, so that no code or token enters a workflow: it cannot write, and no call is repeated.
 */
export interface StaffSignOnStrategy<Config = Settings> extends Strategy {
  terms(config: Config): SignOnTerms;
  /** `memo` is encrypted, kept by the browser and handed to `finish`. */
  begin(
    attempt: SignOnAttempt,
    context: StrategyContext<Config>,
  ): Promise<{ url: string; memo?: Record<string, string> }>;
  /** Refuses where the provider did, and throws a `VendorError` where it failed. */
  finish(
    callback: SignOnAttempt & { parameters: URLSearchParams; memo: Record<string, string> },
    context: StrategyContext<Config>,
  ): Promise<StaffIdentity>;
}
