import type { RequestListener } from 'node:http';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import express from 'express';
import { SetupError } from '../../shared/setup-error.js';
import type { Service } from './engine.js';
import { listen } from './listen.js';

export const DEFAULT_ADMIN_PORT = 5173;

const PACKAGE = pathToFileURL(createRequire(import.meta.url).resolve('pawl/package.json'));
const HANDLER = new URL('dist/apps/admin/handler.js', PACKAGE);

export interface AdminOptions {
  apiUrl: string;
  host: string;
  port: number;
  /** Where browsers reach it. Without it, that is plain HTTP at the host that they ask for. */
  publicUrl?: string;
  trustedProxies?: number;
}

/** SvelteKit's adapter reads these as it loads. The API and the panel's hooks limit each kind of body. */
async function loadHandler(): Promise<RequestListener> {
  Object.assign(process.env, {
    PAWL_KIT_PROTOCOL_HEADER: 'pawl-protocol',
    PAWL_KIT_HOST_HEADER: 'pawl-host',
    PAWL_KIT_ADDRESS_HEADER: 'pawl-address',
    PAWL_KIT_BODY_SIZE_LIMIT: 'Infinity',
  });
  return ((await import(HANDLER.href)) as { handler: RequestListener }).handler;
}

/** Serves the built admin panel, whose code is loaded at the first request. */
export function startAdmin(options: AdminOptions): Promise<Service & { url: string }> {
  const publicUrl = options.publicUrl ? new URL(options.publicUrl) : undefined;
  if (publicUrl && publicUrl.pathname !== '/')
    throw new SetupError('PAWL_ADMIN_URL has a path. Give the admin panel a host or a port of its own.');

  let handler: Promise<RequestListener> | undefined;
  const app = express()
    .disable('x-powered-by')
    .set('trust proxy', options.trustedProxies ?? 0)
    .use(async (request, response) => {
      Object.assign(request.headers, {
        'pawl-protocol': publicUrl?.protocol.slice(0, -1) ?? 'http',
        'pawl-host': publicUrl?.host ?? request.headers.host,
        'pawl-address': request.ip,
      });
      (await (handler ??= loadHandler()))(Object.assign(request, { apiUrl: options.apiUrl }), response);
    });
  return listen(app, options.host, options.port);
}
