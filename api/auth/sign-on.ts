import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import { newToken } from '../../shared/auth/secrets.js';
import { SIGN_ON_REFUSALS, STALE_ATTEMPT } from '../../shared/auth/sign-on.js';
import { StepResult } from '../../shared/db/entities/index.js';
import { email, optional, text } from '../../shared/input/fields.js';
import { parseInput } from '../../shared/input/parse.js';
import { Refusal, refuse } from '../../shared/problems.js';
import { ask, extensionConfigOf } from '../../shared/runtime/scope.js';
import type { StrategyContext } from '../../shared/strategies/context.js';
import type { SignOnAttempt, StaffSignOnStrategy } from '../../shared/strategies/sign-on.js';
import { VendorError } from '../../shared/vendors/error.js';
import type { Context } from '../context.js';
import { runCommand } from '../workflows.js';

const CALLBACK_PATH = '/sign-on/callback';
const ATTEMPT_SECONDS = 600;
const PROVIDER_TIMEOUT_MS = 15_000;
const PURPOSE = 'sign-on';

interface Attempt extends SignOnAttempt {
  provider: string;
  channel: string;
  memo: Record<string, string>;
  expiresAt: number;
}

const identityShape = z.object({
  issuer: text(2000),
  subject: text(255),
  verifiedEmail: optional(email).catch(undefined),
  name: optional(text()).catch(undefined),
  roles: z.array(z.string()),
});

const termsOf = (context: Context, provider: StaffSignOnStrategy) =>
  provider.terms(extensionConfigOf(context, provider));

export const signOnProviders = (context: Context) =>
  context.engine.strategies
    .resolveAll('staffSignOn', context.channel)
    .map((provider) => ({ name: provider.name, label: termsOf(context, provider).label }));

const findProvider = ({ engine, channel }: Context, name: string) =>
  engine.strategies.resolve('staffSignOn', { channel, name }) ??
  refuse('NOT_FOUND', `There is no sign-on provider "${name}" in this channel.`, 'provider');

async function askProvider<T>(
  context: Context,
  provider: StaffSignOnStrategy,
  call: (context: StrategyContext) => Promise<T>,
): Promise<T> {
  try {
    return await ask(context, provider, call, { timeoutMs: PROVIDER_TIMEOUT_MS });
  } catch (err) {
    if (err instanceof Refusal) throw err;
    context.engine.logger.error({ err, strategy: provider.name }, 'A sign-on provider failed');
    if (!(err instanceof VendorError))
      refuse('EXTENSION_FAILED', 'The sign-on failed, and it has been logged.');
    refuse('EXTENSION_FAILED', err.retryable ? `${err.message} Try again shortly.` : err.message);
  }
}

/** Nothing is stored: the browser keeps the attempt, encrypted. */
export async function beginSignOn(context: Context, args: unknown) {
  const { config, keys } = context.engine;
  const provider = findProvider(context, parseInput(z.object({ provider: text() }), args).provider);
  if (!config.PAWL_ADMIN_URL)
    refuse('INVALID_STATE', 'PAWL_ADMIN_URL is not set, so the provider has nowhere to send you back to.');
  const start = {
    redirectUri: config.PAWL_ADMIN_URL + CALLBACK_PATH,
    state: randomBytes(32).toString('base64url'),
  };
  const { url, memo = {} } = await askProvider(context, provider, (call) => provider.begin(start, call));
  const attempt: Attempt = {
    ...start,
    provider: provider.name,
    channel: context.channel.code,
    memo,
    expiresAt: Date.now() + ATTEMPT_SECONDS * 1000,
  };
  return { url, attempt: keys.sealToken(PURPOSE, attempt), maxAgeSeconds: ATTEMPT_SECONDS };
}

function openAttempt({ engine, channel }: Context, sealed: string): Attempt | undefined {
  const attempt = engine.keys.openToken<Attempt>(PURPOSE, sealed);
  return attempt?.channel === channel.code && attempt.expiresAt > Date.now() ? attempt : undefined;
}

/** The code is exchanged here, as a password is checked here, so that it never enters a workflow. */
export async function finishSignOn(context: Context, args: unknown): Promise<{ token: string }> {
  const input = parseInput(z.object({ attempt: text(4096, 0), query: text(8192, 0) }), args);
  const attempt = openAttempt(context, input.attempt);
  const parameters = new URLSearchParams(input.query);
  if (!attempt || parameters.get('state') !== attempt.state) throw new Refusal([STALE_ATTEMPT]);
  const { redirectUri, state, memo } = attempt;
  const attemptId = `sign-on:${context.engine.keys.hash(state)}`;
  // A provider that sees a code twice may end the session that it opened the first time.
  if ((await context.db.count(StepResult, { id: attemptId })) > 0) throw new Refusal([STALE_ATTEMPT]);

  const provider = findProvider(context, attempt.provider);
  const { roles, admitsExistingStaff = false } = termsOf(context, provider);
  const identity = await askProvider(context, provider, async (call) =>
    identityShape.parse(await provider.finish({ redirectUri, state, parameters, memo }, call)),
  );
  const { token, tokenHash } = newToken('session');
  const { refusal } = await runCommand(context, 'signOn', {
    attemptId,
    provider: provider.name,
    identity: { ...identity, roles: identity.roles.filter((role) => roles.includes(role)) },
    admitsExistingStaff,
    tokenHash,
  });
  return refusal ? refuse('NOT_ALLOWED', SIGN_ON_REFUSALS[refusal]) : { token };
}
