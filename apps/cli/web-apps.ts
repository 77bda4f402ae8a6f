import type { RequestListener } from 'node:http';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import express from 'express';
import { SetupError } from '../../shared/setup-error.js';
import type { Service } from './lifetime.js';
import { listen } from './listen.js';

const PACKAGE = pathToFileURL(createRequire(import.meta.url).resolve('pawl/package.json'));

/** `prefix` is the `envPrefix` of the app's svelte.config.js. */
export const WEB_APPS = {
  // The API and the panel's hooks limit each kind of body.
  admin: {
    title: 'admin panel',
    port: 5173,
    urlSetting: 'PAWL_ADMIN_URL',
    prefix: 'PAWL_KIT_',
    bodyLimit: 'Infinity',
  },
  // A claim may come with photos.
  storefront: {
    title: 'storefront',
    port: 3000,
    urlSetting: 'PAWL_STOREFRONT_URL',
    prefix: 'PAWL_SHOP_',
    bodyLimit: '32M',
  },
} as const;

export type WebApp = keyof typeof WEB_APPS;

export interface WebAppOptions {
  apiUrl: string;
  host: string;
  port: number;
  /** Where browsers reach it. Without it, that is plain HTTP at the host that they ask for. */
  publicUrl?: string;
  trustedProxies?: number;
  /** The one that a storefront sells in. */
  channel?: string;
}

/** SvelteKit's adapter reads these settings as it loads. */
async function loadHandler(name: WebApp): Promise<RequestListener> {
  const { prefix, bodyLimit } = WEB_APPS[name];
  Object.assign(process.env, {
    [`${prefix}PROTOCOL_HEADER`]: 'pawl-protocol',
    [`${prefix}HOST_HEADER`]: 'pawl-host',
    [`${prefix}ADDRESS_HEADER`]: 'pawl-address',
    [`${prefix}BODY_SIZE_LIMIT`]: bodyLimit,
  });
  const { href } = new URL(`dist/apps/${name}/handler.js`, PACKAGE);
  return ((await import(href)) as { handler: RequestListener }).handler;
}

/** Serves a built app, whose code is loaded at the first request. */
export function startWebApp(name: WebApp, options: WebAppOptions): Promise<Service & { url: string }> {
  const { title, urlSetting } = WEB_APPS[name];
  const { apiUrl, channel } = options;
  const publicUrl = options.publicUrl ? new URL(options.publicUrl) : undefined;
  if (publicUrl && publicUrl.pathname !== '/')
    throw new SetupError(`${urlSetting} has a path. Give the ${title} a host or a port of its own.`);

  let handler: Promise<RequestListener> | undefined;
  const app = express()
    .disable('x-powered-by')
    .set('trust proxy', options.trustedProxies ?? 0)
    // It stays ready while the API is down, as it then has an error page to show.
    .get(['/health', '/ready'], async (_request, response) => {
      await (handler ??= loadHandler(name));
      response.json({ status: 'up' });
    })
    .use(async (request, response) => {
      Object.assign(request.headers, {
        'pawl-protocol': publicUrl?.protocol.slice(0, -1) ?? 'http',
        'pawl-host': publicUrl?.host ?? request.headers.host,
        'pawl-address': request.ip,
      });
      (await (handler ??= loadHandler(name)))(Object.assign(request, { apiUrl, channel }), response);
    });
  return listen(app, options.host, options.port);
}
