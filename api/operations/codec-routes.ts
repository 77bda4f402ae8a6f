import cors from 'cors';
import express, { Router, type RequestHandler } from 'express';
import { z } from 'zod';
import { can } from '../../shared/auth/caller.js';
import { EncryptionCodec } from '../../shared/runtime/codec.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { authenticate, bearerToken } from '../auth/authenticate.js';

const bytes = z.string().transform((text) => Buffer.from(text, 'base64'));
const decodeRequest = z.object({
  payloads: z.array(z.object({ metadata: z.record(z.string(), bytes).optional(), data: bytes.nullish() })),
});
const base64 = (value?: Uint8Array | null) => Buffer.from(value ?? []).toString('base64');

function uiOrigins(uiUrl: string | undefined): string[] {
  const origin = uiUrl && new URL(uiUrl).origin;
  return origin ? [origin, origin.replace('//127.0.0.1', '//localhost')] : [];
}

/**
 * Temporal's codec server protocol, for reading only. The Temporal UI cannot be given a header to send,
 * so the token may also stand in the path: /codec/TOKEN.
 */
export function codecRoutes(engine: Engine): Router {
  const codec = new EncryptionCodec(engine.keys.payloads);

  const authorize: RequestHandler<{ token?: string }> = async (request, response, next) => {
    const settings = await engine.settings.current(engine.db);
    const identity = await authenticate(engine.db, settings, request.params.token ?? bearerToken(request));
    if (identity && can(identity.caller, 'workflows.read')) return next();
    response
      .status(identity?.caller.userId ? 403 : 401)
      .json({ message: 'This needs a token with the permission workflows.read.' });
  };

  return Router()
    .use(cors({ origin: uiOrigins(engine.config.TEMPORAL_UI_URL), credentials: true }))
    .post('{/:token}/decode', authorize, express.json({ limit: '32mb' }), async (request, response) => {
      try {
        const decoded = await codec.decode(decodeRequest.parse(request.body).payloads);
        response.json({
          payloads: decoded.map(({ metadata, data }) => ({
            metadata: Object.fromEntries(
              Object.entries(metadata ?? {}).map(([key, value]) => [key, base64(value)]),
            ),
            data: base64(data),
          })),
        });
      } catch {
        response.status(400).json({ message: "These are not payloads that this store's key encrypted." });
      }
    });
}
