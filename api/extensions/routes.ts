import express, {
  Router,
  type ErrorRequestHandler,
  type Request,
  type RequestHandler,
  type Response,
} from 'express';
import { GraphQLError } from 'graphql';
import { isDatabaseOutage } from '../../shared/db/outage.js';
import { byCode, defaultOf } from '../../shared/db/store-settings.js';
import { extensionContext } from '../../shared/extensions/call-context.js';
import type { RouteAnswer, RouteContext, RouteKey, RouteRequest } from '../../shared/extensions/work.js';
import { giveFraudVerdict } from '../../shared/fraud/give-verdict.js';
import { Refusal } from '../../shared/problems.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { answerError } from '../route-access.js';
import { callTemporal, NOT_STARTED, START_DEADLINE_MS } from '../workflows.js';
import { workflowCalls } from './workflow-calls.js';

const BODY_LIMIT = '1mb';

type Params = { channel?: string; name: string; path: string[] };

const readRequest = ({ body, headers, originalUrl }: Request<Params, unknown, unknown>): RouteRequest => ({
  body: Buffer.isBuffer(body) ? body : Buffer.alloc(0),
  headers,
  query: new URLSearchParams(originalUrl.match(/\?.*/)?.[0]),
});

function answer(response: Response, { status, headers = {}, body, redirect }: RouteAnswer): void {
  response.set({ 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' });
  // Express would call a string HTML, and it may repeat what the caller sent.
  if (typeof body === 'string') response.type('text/plain');
  response.set(headers);
  if (redirect) response.redirect(status ?? 303, redirect);
  else response.status(status ?? 200).send(body);
}

const handle =
  (engine: Engine): RequestHandler<Params> =>
  async (request, response) => {
    const { channel: code, name, path } = request.params;
    const { db } = engine;
    const settings = await engine.settings.current(db);
    const channel = code ? byCode(settings.channels, code) : defaultOf(settings.channels);
    const extension = engine.extensions.find(({ manifest }) => manifest.name === name);
    const route = extension?.routes?.[`${request.method} /${path.filter(Boolean).join('/')}` as RouteKey];
    if (!extension || !route || !channel?.extensions.has(name))
      return answerError(response, 404, 'No extension that is on in this channel has this route.');
    const context: RouteContext = {
      ...extensionContext({ engine, db, settings, channel }, name),
      ...workflowCalls(engine, extension, { channel: channel.code }),
      giveFraudVerdict: (orderId, verdict) =>
        callTemporal(engine, START_DEADLINE_MS, NOT_STARTED, () =>
          giveFraudVerdict(engine, name, orderId, verdict),
        ),
    };
    answer(response, (await route(readRequest(request), context)) ?? {});
  };

const answerKnownErrors: ErrorRequestHandler = (error: unknown, _request, response, next) => {
  if (error instanceof Refusal) answerError(response, 400, error.message);
  else if (error instanceof GraphQLError)
    answerError(response, error.extensions.code === 'UNAVAILABLE' ? 503 : 400, error.message);
  else if (error instanceof Error && 'type' in error && error.type === 'entity.too.large')
    answerError(response, 413, `The body is larger than ${BODY_LIMIT}.`);
  else if (error instanceof URIError || (error instanceof Error && 'expose' in error)) next(error);
  else if (error instanceof Error && isDatabaseOutage(error)) next(error);
  // A vendor's status must not be taken for this request's.
  else next(new Error('A route failed', { cause: error }));
};

export const extensionRoutes = (engine: Engine): Router =>
  Router()
    .all(
      '{/channels/:channel}/extensions/:name/*path',
      express.raw({ type: () => true, limit: BODY_LIMIT }),
      handle(engine),
    )
    .use(answerKnownErrors);
