import { AuthorizationResponseError, ResponseBodyError, WWWAuthenticateChallengeError } from 'openid-client';
import { refuse, VendorError } from 'pawl/extension';

const final = (message: string) => new VendorError(message, { retryable: false });

/** An error code may come from the address bar, so only a plain word is repeated. */
const plain = (code: unknown) => (typeof code === 'string' && /^\w{1,60}$/.test(code) ? code : 'unknown');

/** The libraries' errors carry tokens and claims as their cause, so none is passed on. */
export const explainFailure =
  (what: string) =>
  (error: unknown): never => {
    const outage = [error, (error as Error).cause].find((cause) => cause instanceof VendorError);
    if (outage) throw outage;
    if (error instanceof AuthorizationResponseError)
      refuse('INVALID_CREDENTIALS', `Keycloak did not sign you on (${plain(error.error)}).`);
    if (error instanceof ResponseBodyError && error.error === 'invalid_grant')
      refuse('INVALID_CREDENTIALS', 'Keycloak says that this sign-on is used or has expired. Begin again.');
    if (error instanceof WWWAuthenticateChallengeError || error instanceof ResponseBodyError) {
      const code = 'error' in error ? error.error : 'invalid_client';
      throw final(`Keycloak refused the client (${plain(code)}). Check client_id and client_secret.`);
    }
    throw final(`Keycloak gave no valid ${what} (${plain((error as { code?: unknown }).code)}).`);
  };
