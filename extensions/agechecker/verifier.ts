import { VendorError, type AgeCheck, type AgeResult, type Quote, type StrategyContext } from 'pawl/extension';
import { beginCheck, checkToken, type Check } from './checks.js';
import type { Config } from './config.js';
import { standingPass, type Claimant } from './passes.js';
import { firstAndLastName, type Person } from './person.js';

type Context = StrategyContext<Config>;

const failed = (message: string): AgeResult => ({
  status: 'failed',
  message: `${message} Nothing was charged.`,
});

const claimantOf = ({ buyer, billingAddress, shippingAddress }: Quote): Claimant => ({
  email: buyer.email,
  customerId: buyer.customerId,
  names: [billingAddress, shippingAddress].flatMap((address) => address?.name ?? []),
});

function personOf({ quote, dateOfBirth, device }: AgeCheck): Person | undefined {
  const address = quote.billingAddress ?? quote.shippingAddress;
  const name = address && firstAndLastName(address.name);
  if (!name || !dateOfBirth) return undefined;
  return { ...name, dateOfBirth, address, email: quote.buyer.email, ip: device?.ip };
}

const shipsToBillingRegion = ({ billingAddress: billing, shippingAddress: shipping }: Quote) =>
  !billing || !shipping || (billing.country === shipping.country && billing.state === shipping.state);

async function firstCheck(purchase: AgeCheck, context: Context): Promise<Check> {
  const { quote, ageToken, unattended } = purchase;
  const claimant = claimantOf(quote);
  const standing = await standingPass(claimant, context);
  if (standing) return { status: 'VERIFIED', token: standing.token };
  if (unattended) return { status: 'REFUSED', message: 'Verify your age in the store first.' };
  // The buyer did not type this token, so one that no longer counts only means a new check.
  const earlier = ageToken ? await checkToken({ token: ageToken, claimant }, context) : undefined;
  if (earlier && earlier.status !== 'REFUSED') return earlier;
  const check = await beginCheck({ person: personOf(purchase), claimant }, context);
  // That the billing address needs no check says nothing of where the goods go.
  const isExemptElsewhere = check.status === 'NOT_REQUIRED' && !shipsToBillingRegion(quote);
  return isExemptElsewhere ? beginCheck({ claimant }, context) : check;
}

function resultOf(check: Check, { api_key: apiKey, popup_url: url }: Config): AgeResult {
  switch (check.status) {
    case 'VERIFIED':
      return { status: 'verified', reference: check.token };
    case 'NOT_REQUIRED':
      return { status: 'verified' };
    case 'REFUSED':
      return failed(check.message);
    case 'PENDING':
      return { status: 'action_required', action: { type: 'pending', data: { token: check.token } } };
    case 'POPUP_REQUIRED': {
      const data = { apiKey, token: check.token, session: check.session };
      return { status: 'action_required', action: { type: 'popup', url, data } };
    }
  }
}

/** Only an outage is left to the core's second try. A final error or a request to wait fails the check at once. */
async function answer(checking: Promise<Check>, { config, logger }: Context): Promise<AgeResult> {
  try {
    return resultOf(await checking, config);
  } catch (err) {
    if (!(err instanceof VendorError) || (err.retryable && !err.retryAfterMs && err.status !== 429))
      throw err;
    logger.error({ err }, 'An age check failed');
    return failed('Your age could not be checked just now.');
  }
}

export const verifyAge = (purchase: AgeCheck, context: Context) =>
  answer(firstCheck(purchase, context), context);

/** An empty token means that the popup was closed, and it is offered anew. */
export function validateToken({ quote, token }: AgeCheck & { token: string }, context: Context) {
  const claimant = claimantOf(quote);
  return answer(
    token ? checkToken({ token, claimant }, context) : beginCheck({ claimant }, context),
    context,
  );
}
