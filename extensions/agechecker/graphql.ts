import {
  addressInput,
  birthDate,
  email,
  optional,
  parseInput,
  refuse,
  text,
  toOutcome,
  z,
  type ExtensionGraphql,
  type ResolverContext,
} from 'pawl/extension';
import type { Check } from './checks.js';
import type { Config } from './config.js';
import { isExemption, newExemption } from './exemption.js';
import { faultOf, findPass, standingPass, type Claimant } from './passes.js';
import { firstAndLastName, type Person } from './person.js';

const typeDefs = `
  extend type Query {
    "Null where AgeChecker.Net is off in this channel, or its trigger is disabled."
    ageCheckerConfig: AgeCheckerConfig @public
  }

  extend type Mutation {
    """
    Checks the visitor's details. Without them, or in the mode popup, it gives a session for the popup.
    Problems: INVALID_INPUT, INVALID_STATE, AGE_NOT_VERIFIED, EXTENSION_FAILED, TIMED_OUT, RATE_LIMITED.
    """
    verifyAge(input: AgeCheckInput): AgeCheckResult! @public
    "Asks AgeChecker.Net about the uuid that its popup gave. Problems: those of verifyAge."
    validateAgeToken(token: String!): AgeCheckResult! @public
  }

  input AgeCheckInput {
    "Such as 1990-01-31."
    dateOfBirth: String!
    "With the visitor's first and last name."
    address: AddressInput!
    email: String
  }

  type AgeCheckerConfig @viaParent {
    "The popup's key."
    apiKey: String!
    "The popup's script."
    popupUrl: String!
    "seamless, popup or both."
    mode: String!
    "store_wide or checkout."
    trigger: String!
    minimumAge: Int!
    "Ask for a birth date, and pass it as the checkout's dateOfBirth."
    requireDobOnCheckout: Boolean!
    sandbox: Boolean!
    "The caller is signed in and has passed a check that still counts."
    verified: Boolean!
  }

  enum AgeCheckStatus {
    VERIFIED
    "The store has switched checks off for the address's region. The token says so for a day, and counts in no checkout."
    NOT_REQUIRED
    "Open the popup with the session, or resume the token's check in it. Then call validateAgeToken."
    POPUP_REQUIRED
    "An ID awaits review. Call validateAgeToken again later."
    PENDING
  }

  type AgeCheckResult @viaParent {
    "Null where there are problems."
    status: AgeCheckStatus
    "Once VERIFIED, keep it and pass it as a checkout's ageToken."
    token: String
    session: String
    problems: [Problem!]!
  }
`;

type Context = ResolverContext<Config>;

const verifyInput = z.object({
  input: optional(z.object({ dateOfBirth: birthDate, address: addressInput, email: optional(email) })),
});

const claimantOf = ({ caller }: Context): Claimant => ({ email: caller.email, customerId: caller.userId });

const checking = (check: (args: unknown, context: Context) => Promise<Check>) =>
  async function resolve(_root: unknown, args: unknown, context: Context) {
    const { value, problems = [] } = await toOutcome(async () => {
      if (context.config.trigger === 'disabled') refuse('INVALID_STATE', 'Age checks are disabled.');
      const result = await check(args, context);
      if (result.status === 'NOT_REQUIRED') return { token: newExemption(context.config), ...result };
      return result.status === 'REFUSED' ? refuse('AGE_NOT_VERIFIED', result.message) : result;
    });
    return { ...value, problems };
  };

async function ageCheckerConfig(_root: unknown, _args: unknown, context: Context) {
  const { api_key, popup_url, mode, trigger, minimum_age, require_dob_on_checkout, sandbox } = context.config;
  if (trigger === 'disabled') return null;
  return {
    apiKey: api_key,
    popupUrl: popup_url,
    mode,
    trigger,
    minimumAge: minimum_age,
    requireDobOnCheckout: mode === 'seamless' || (mode === 'both' && require_dob_on_checkout),
    sandbox,
    verified: (await standingPass(claimantOf(context), context)) !== undefined,
  };
}

const verifyAge = checking(async (args, context) => {
  const { input } = parseInput(verifyInput, args);
  const person: Person | undefined = input && {
    ...input,
    ...(firstAndLastName(input.address.name) ??
      refuse('INVALID_INPUT', 'Must be a first and a last name.', 'input.address.name')),
    ip: context.device.ip,
  };
  await context.limitRate('age checks');
  return context.runWorkflow('verifyAge', { person, claimant: claimantOf(context) });
});

const validateAgeToken = checking(async (args, context) => {
  const { token } = parseInput(z.object({ token: text() }), args);
  if (isExemption(token, context.config)) return { status: 'NOT_REQUIRED', token };
  const claimant = claimantOf(context);
  // A gate asks on every visit, so a known pass takes no workflow unless it changes hands.
  const pass = await findPass(token, context);
  const fault = pass && faultOf(pass, claimant, context.config);
  if (fault) return { status: 'REFUSED', message: fault };
  if (pass && (pass.customerId || !claimant.customerId)) return { status: 'VERIFIED', token };
  return context.runWorkflow('validateAgeToken', { token, claimant });
});

export const graphql: ExtensionGraphql<Config> = {
  typeDefs,
  resolvers: { Query: { ageCheckerConfig }, Mutation: { verifyAge, validateAgeToken } },
  nullWhenOff: ['Query.ageCheckerConfig'],
};
