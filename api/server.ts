import cors from 'cors';
import express, { type ErrorRequestHandler, type Express, type Request, type RequestHandler } from 'express';
import type { DocumentNode, GraphQLSchema } from 'graphql';
import { createYoga } from 'graphql-yoga';
import type { Logger } from 'pino';
import type { Engine } from '../shared/runtime/engine.js';
import { rememberedAnswers } from './catalog/remembered-answers.js';
import { claimPhotoRoutes } from './claims/photo-routes.js';
import { mediaRoutes } from './content/media-routes.js';
import { createContext } from './context.js';
import { errorCodes, maskError } from './errors.js';
import { extensionRoutes } from './extensions/routes.js';
import { uploadRoutes } from './files/upload-routes.js';
import { exportRoutes } from './import/export-routes.js';
import { shedOverload } from './limits/overload.js';
import { queryCache, queryLimits } from './limits/query-limits.js';
import { codecRoutes } from './operations/codec-routes.js';
import { healthRoutes } from './operations/health-routes.js';
import { observeOperations, observeRequests } from './operations/observe.js';
import { paymentWebhookRoutes } from './payments/webhook-routes.js';
import { avatarRoutes } from './profile/avatar-routes.js';
import { answerError } from './route-access.js';
import { servedSchema } from './served-schema.js';

export interface ApiOptions {
  /** What GraphiQL opens with. */
  exampleQuery?: string;
  /** From `servedSchema`, where it is built already. */
  schema?: GraphQLSchema;
}

/** Bodies, queries and paths are left out: each can hold a secret. */
const logRequests =
  (logger: Logger): RequestHandler =>
  (request, response, next) => {
    const started = performance.now();
    const route = `/${request.path.split('/')[1]}`;
    response.on('finish', () => {
      const entry = {
        method: request.method,
        route,
        status: response.statusCode,
        ms: Math.round(performance.now() - started),
      };
      logger[route === '/health' || route === '/ready' ? 'debug' : 'info'](entry, 'Request');
    });
    next();
  };

const answerErrors =
  (logger: Logger): ErrorRequestHandler =>
  (error: { status?: number; type?: string; limit?: number }, _request, response, _next) => {
    const { status = 500, type, limit = 0 } = error;
    const message =
      type === 'entity.too.large'
        ? `The body is larger than ${limit / 2 ** 20} MB.`
        : 'The request cannot be read.';
    const answer = status < 500 ? { message, extensions: { code: 'BAD_REQUEST' } } : maskError(logger)(error);
    response.status(answer.extensions.code === 'UNAVAILABLE' ? 503 : status).json({ errors: [answer] });
  };

const requireJson: RequestHandler = (request, response, next) => {
  if (request.method !== 'POST') return next();
  // Any web page can post a form or plain text here. JSON needs the browser's permission first.
  if (!request.is('application/json'))
    return answerError(response, 415, 'Send the request as application/json.');
  // Yoga would take it for a body that is yet to be read, and wait for it.
  if (Object.keys(request.body as object).length === 0)
    return answerError(response, 400, 'The body has no query.');
  next();
};

async function graphqlHandler(
  engine: Engine,
  { exampleQuery, schema = servedSchema(engine) }: ApiOptions,
): Promise<RequestHandler> {
  const yoga = createYoga<{ req: Request }>({
    schema,
    context: ({ req }) => createContext(engine, req),
    maskedErrors: { maskError: maskError(engine.logger) },
    plugins: [
      errorCodes,
      queryLimits(schema, engine.config),
      rememberedAnswers,
      engine.observer ? observeOperations(engine.observer) : {},
    ],
    parserAndValidationCache: { documentCache: queryCache<DocumentNode>(), errorCache: queryCache<Error>() },
    maxRequestBodySize: false,
    cors: false,
    logging: false,
    landingPage: false,
    multipart: false,
    graphiql: engine.development && { title: 'Pawl', defaultQuery: exampleQuery },
    // The default page loads itself from a CDN.
    renderGraphiQL: engine.development
      ? (await import('@graphql-yoga/render-graphiql')).renderGraphiQL
      : undefined,
  });
  return (request, response) => (response.locals.work = yoga.handle(request, response, { req: request }));
}

export async function createApi(engine: Engine, options: ApiOptions): Promise<Express> {
  const { config, logger } = engine;
  const allowOrigins = cors({
    origin: config.PAWL_CORS_ORIGINS,
    maxAge: 3600,
    exposedHeaders: 'retry-after',
  });
  const app = express();
  app.disable('x-powered-by');
  app.set('trust proxy', config.PAWL_TRUSTED_PROXIES);
  if (engine.observer) app.use(observeRequests(engine.observer));
  app.use(logRequests(logger));
  app.use(healthRoutes(engine, 'api'));
  app.use(shedOverload(config.PAWL_MAX_REQUESTS, allowOrigins));
  app.use(extensionRoutes(engine));
  app.use('/codec', codecRoutes(engine));
  app.use('/webhooks/payments', paymentWebhookRoutes(engine));
  app.use(claimPhotoRoutes(engine, allowOrigins));
  app.use(avatarRoutes(engine));
  app.use(mediaRoutes(engine, allowOrigins));
  app.use('/uploads', allowOrigins, uploadRoutes(engine));
  app.use('/exports', allowOrigins, exportRoutes(engine));
  app.all(
    '/graphql',
    allowOrigins,
    express.json({ limit: `${config.PAWL_MAX_BODY_MB}mb` }),
    requireJson,
    await graphqlHandler(engine, options),
  );
  if (engine.development) app.get('/', (_request, response) => response.redirect('/graphql'));
  app.use(answerErrors(logger));
  return app;
}
