import { createSession, createVerification, readVerification, type Verdict } from './client.js';
import type { Context } from './config.js';
import { looksLikeExemption } from './exemption.js';
import { claimPass, faultOf, findPass, OTHER_BUYER, type Claimant, type Pass } from './passes.js';
import type { Person } from './person.js';

/** Where a check stands. `token` is AgeChecker.Net's id of the verification. */
export type Check =
  | { status: 'VERIFIED' | 'PENDING'; token: string }
  /** The popup resumes the token's verification, or begins one in the session. */
  | { status: 'POPUP_REQUIRED'; token?: string; session?: string }
  /** The merchant has switched checks off for the address's region. */
  | { status: 'NOT_REQUIRED'; token?: string }
  | { status: 'REFUSED'; message: string };

const refused = (message: string): Check => ({ status: 'REFUSED', message });
const DENIED = refused('Your age could not be verified.');

function hasReached(age: number, dateOfBirth: string): boolean {
  const birthday = `${Number(dateOfBirth.slice(0, 4)) + age}${dateOfBirth.slice(4)}`;
  return birthday <= new Date().toISOString().slice(0, 10);
}

const isAccepted = ({ status, blocked }: Verdict) => status === 'accepted' && !blocked;

function unaccepted({ status, blocked }: Verdict, token: string, { config }: Context): Check {
  if (blocked || status === 'denied') return DENIED;
  if (status === 'pending') return { status: 'PENDING', token };
  return config.mode === 'seamless' ? DENIED : { status: 'POPUP_REQUIRED', token };
}

async function admit(pass: Pass, claimant: Claimant, context: Context): Promise<Check> {
  const fault = faultOf(pass, claimant, context.config);
  if (fault) return refused(fault);
  const isTheirs = await claimPass(pass, claimant, context);
  return isTheirs ? { status: 'VERIFIED', token: pass.token } : refused(OTHER_BUYER);
}

async function checkPerson(person: Person, claimant: Claimant, context: Context): Promise<Check> {
  const { api_key: apiKey, sandbox, minimum_age: minimumAge } = context.config;
  if (!hasReached(minimumAge, person.dateOfBirth)) return refused(`You must be ${minimumAge} or older.`);
  const reply = await createVerification(person, context);
  if (reply.status === 'not_created')
    return reply.reason === 'verification_disabled' ? { status: 'NOT_REQUIRED' } : DENIED;
  if (!isAccepted(reply)) return unaccepted(reply, reply.uuid, context);
  const { firstName, lastName } = person;
  const pass = { token: reply.uuid, apiKey, sandbox, minimumAge, firstName, lastName, checkedAt: new Date() };
  return admit(pass, claimant, context);
}

/** Seamless where the mode and the details allow, and otherwise through the popup. */
export async function beginCheck(
  { person, claimant }: { person?: Person; claimant: Claimant },
  context: Context,
): Promise<Check> {
  const { mode } = context.config;
  if (person && mode !== 'popup') return checkPerson(person, claimant, context);
  if (mode === 'seamless') return refused('The age check needs your full name, address and date of birth.');
  return { status: 'POPUP_REQUIRED', session: await createSession(context) };
}

/** Believes nothing that the browser says of the token. A denial is not kept, as it can become a pass. */
export async function checkToken(
  { token, claimant }: { token: string; claimant: Claimant },
  context: Context,
): Promise<Check> {
  if (looksLikeExemption(token)) return refused('Your age needs to be checked again.');
  const known = await findPass(token, context);
  if (known) return admit(known, claimant, context);
  const report = await readVerification(token, context);
  if (!report) return refused('There is no such age check.');
  if (!isAccepted(report)) return unaccepted(report, token, context);
  const { key, verification, metadata } = report;
  const pass = {
    token,
    apiKey: key,
    sandbox: metadata?.sandbox !== 'false',
    minimumAge: Number(metadata?.minage ?? 0),
    firstName: verification.buyer.first_name,
    lastName: verification.buyer.last_name,
    checkedAt: verification.created,
  };
  return admit(pass, claimant, context);
}
