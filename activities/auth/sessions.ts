import { randomUUID } from 'node:crypto';
import { lockName, type Db } from '../../shared/db/database.js';
import { Credential, SignInFailure, User } from '../../shared/db/entities/index.js';
import { assertWithinRates } from '../../shared/db/reads/rates.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { HOUR_MS } from '../../shared/durations.js';
import { refuse } from '../../shared/problems.js';
import { countersOf } from '../../shared/rates/counters.js';
import type { Handler } from '../commands/context.js';
import { countEvent, lockCounters } from '../rates/count.js';
import { writeUser } from './save-users.js';

const MAX_FAILURES = 5;
const LOCKOUT_MINUTES = 15;
const SESSION_HOURS = { staff: 12, customer: 30 * 24 };

export async function openSession(tx: Db, user: Pick<User, 'id' | 'kind'>, tokenHash: string): Promise<void> {
  const expiresAt = new Date(Date.now() + SESSION_HOURS[user.kind] * HOUR_MS);
  await tx.insert(Credential, { id: randomUUID(), userId: user.id, kind: 'session', tokenHash, expiresAt });
}

export const signUp: Handler<'signUp'> = async ({ tx }, { email, name, passwordHash, tokenHash }) => {
  await lockName(tx, `email:${email}`);
  if ((await tx.count(User, { email })) > 0)
    refuse('INVALID_INPUT', 'This email address has an account already.', 'email');
  const user = { id: randomUUID(), kind: 'customer', email, name, passwordHash, active: true } as const;
  await saveRows(tx, User, [{ ...user, roles: [] }]);
  await openSession(tx, user, tokenHash);
};

/** Attempts on one email take turns here, so guesses sent at once get no more tries than guesses sent in a row. */
async function takeTurn(tx: Db, email: string): Promise<number> {
  await lockName(tx, `email:${email}`);
  const since = new Date(Date.now() - LOCKOUT_MINUTES * 60_000);
  const failures = (await tx.findOne(SignInFailure, { email, lastFailedAt: { $gt: since } }))?.failures ?? 0;
  if (failures >= MAX_FAILURES)
    refuse('LOCKED_OUT', `Too many failed sign-ins. Try again in ${LOCKOUT_MINUTES} minutes.`);
  return failures;
}

/** The user whose password was given. A miss is counted. */
async function judgeAttempt(tx: Db, email: string, matchedHash: string | undefined, failures: number) {
  const user = matchedHash && (await tx.findOne(User, { email, passwordHash: matchedHash, active: true }));
  if (user) await tx.nativeDelete(SignInFailure, { email });
  else await saveRows(tx, SignInFailure, [{ email, failures: failures + 1, lastFailedAt: new Date() }]);
  return user || undefined;
}

export const signIn: Handler<'signIn'> = async ({ engine, tx }, input) => {
  const { email, matchedHash, tokenHash, address, fraud } = input;
  const failures = await takeTurn(tx, email);
  const counters = countersOf(engine, 'PAWL_RATE_FAILED_SIGN_INS', { address });
  await lockCounters(tx, counters);
  await assertWithinRates(tx, counters, { code: 'LOCKED_OUT' });
  // Answered rather than refused, so that the audit log has it.
  if (fraud?.decision === 'block') return { signedIn: false, blocked: true };

  const user = await judgeAttempt(tx, email, matchedHash, failures);
  if (user) await openSession(tx, user, tokenHash);
  else await countEvent(tx, counters, randomUUID());
  return { signedIn: Boolean(user) };
};

export const changePassword: Handler<'changePassword'> = async ({ tx, caller }, input) => {
  const email = caller.email!;
  const user = await judgeAttempt(tx, email, input.matchedHash, await takeTurn(tx, email));
  if (!user) return { changed: false };
  const session = await tx.findOne(Credential, { id: input.credentialId });
  await writeUser(tx, user, { email, password: input.passwordHash });
  if (session) await saveRows(tx, Credential, [session]);
  return { changed: true };
};

export const signOut: Handler<'signOut'> = async ({ tx }, { credentialId }) => {
  await tx.nativeDelete(Credential, { id: credentialId });
};
