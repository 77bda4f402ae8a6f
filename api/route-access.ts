import type { RequestHandler, Response } from 'express';
import { can } from '../shared/auth/caller.js';
import type { Permission } from '../shared/auth/permissions.js';
import type { Engine } from '../shared/runtime/engine.js';
import { authenticate, bearerToken } from './auth/authenticate.js';

/** Routes beside GraphQL give their errors in its shape. */
export function answerError(response: Response, status: number, message: string): void {
  const code = { 401: 'UNAUTHENTICATED', 403: 'FORBIDDEN', 503: 'UNAVAILABLE' }[status] ?? 'BAD_REQUEST';
  response.status(status).json({ errors: [{ message, extensions: { code } }] });
}

/** The request has had no effect. */
export function answerRetryLater(
  response: Response,
  status: 429 | 503,
  message: string,
  seconds: number,
): void {
  response
    .status(status)
    .set('retry-after', `${seconds}`)
    .json({ errors: [{ message, extensions: { code: 'RATE_LIMITED', retryAfterSeconds: seconds } }] });
}

/** Lets through a caller who holds any of the permissions. */
export const staffOnly =
  (engine: Engine, permissions: Permission[]): RequestHandler =>
  async (request, response, next) => {
    const identity = await authenticate(
      engine.db,
      await engine.settings.current(engine.db),
      bearerToken(request),
    );
    if (identity && permissions.some((permission) => can(identity.caller, permission))) return next();
    const message = `This needs a token with the permission ${permissions.join(' or ')}.`;
    answerError(response, identity?.caller.userId ? 403 : 401, message);
  };
