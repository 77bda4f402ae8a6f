// A real OpenID provider, laid out as a Keycloak realm, behind a front that records requests and stages faults.
import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import express from 'express';
import { decodeJwt, SignJWT } from 'jose';
import Provider from 'oidc-provider';
import { Simulator, type Received, type Reply } from './server.js';

const REALM = '/realms/shop';
const ENDPOINTS = '/protocol/openid-connect';
const CLIENT = { client_id: 'pawl', client_secret: 'keycloak-client-secret' };
const RESOURCE = 'urn:keycloak:account';
export const DISCOVERY = `GET ${REALM}/.well-known/openid-configuration`;
export const TOKEN = `POST ${REALM}${ENDPOINTS}/token`;

const LOGIN_PAGE = `<!doctype html><html lang="en"><title>Sign in to shop</title><link rel="icon" href="data:,">
<form method="post"><label>Username <input name="username"></label><button>Sign In</button><button name="cancel" value="1">Cancel</button></form>`;

export const newSigningKey = () => generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey;

export class Keycloak extends Simulator {
  /** By username, which is also the subject: `roles`, and any claims. */
  readonly users = new Map();
  /** Every token that it has issued. */
  readonly tokens: string[] = [];
  /** A stock realm leaves them out. */
  rolesInIdToken = false;
  readonly #redirectUris: string[];
  readonly #key = newSigningKey();
  readonly #realm = createServer();
  #forgery;

  constructor(...redirectUris: string[]) {
    const forward = (received: Received) => this.#forward(received);
    super({
      [DISCOVERY]: forward,
      [TOKEN]: async (received) => this.#issue(await forward(received)),
      '*': forward,
    });
    this.#redirectUris = redirectUris;
  }

  /** The extension's settings for this realm. */
  get config() {
    return { server_url: this.url, realm: 'shop', ...CLIENT };
  }

  override async start(): Promise<this> {
    await super.start();
    const provider = new Provider(this.url + REALM, this.#configuration());
    const app = express()
      .get('/login/:uid', (_request, response) => void response.send(LOGIN_PAGE))
      .post('/login/:uid', express.urlencoded(), (incoming, response) => {
        const { username, cancel } = incoming.body;
        if (!cancel && !this.users.has(username)) return void response.status(401).send(LOGIN_PAGE);
        const result = cancel ? { error: 'access_denied' } : { login: { accountId: username } };
        return provider.interactionFinished(incoming, response, result);
      })
      .use(REALM, provider.callback());
    await once(this.#realm.on('request', app).listen(0, '127.0.0.1'), 'listening');
    return this;
  }

  override async stop(): Promise<void> {
    await super.stop();
    this.#realm.close().closeAllConnections();
  }

  /** Changes claims of the next `id_token` or `access_token`, and signs it again. */
  forge(token: string, claims: object, key = this.#key): void {
    this.#forgery = { token, claims, key };
  }

  /** What a new browser does at the authorization URL. Gives the address that it is sent back to. */
  async logIn(url: string, form: Record<string, string>): Promise<URL> {
    const cookies = new Map<string, string>();
    let next = new URL(url);
    while (next.origin === this.url) {
      const response = await fetch(next, {
        redirect: 'manual',
        headers: { cookie: [...cookies.values()].join('; ') },
        ...(next.pathname.startsWith('/login/') && { method: 'POST', body: new URLSearchParams(form) }),
      });
      const page = await response.text();
      if (!response.headers.has('location'))
        throw new Error(`Keycloak stopped at ${response.status}: ${page}`);
      for (const cookie of response.headers.getSetCookie())
        cookies.set(cookie.split('=')[0], cookie.split(';')[0]);
      next = new URL(response.headers.get('location'), next);
    }
    return next;
  }

  #realmAccess(username: string) {
    return { roles: ['offline_access', 'default-roles-shop', ...(this.users.get(username).roles ?? [])] };
  }

  #configuration() {
    return {
      clients: [
        { ...CLIENT, redirect_uris: this.#redirectUris, token_endpoint_auth_method: 'client_secret_post' },
      ],
      jwks: { keys: [{ ...this.#key.export({ format: 'jwk' }), kid: 'realm' }] },
      cookies: { keys: ['a key for cookies'] },
      routes: { authorization: `${ENDPOINTS}/auth`, token: `${ENDPOINTS}/token`, jwks: `${ENDPOINTS}/certs` },
      ttl: { AccessToken: 300, IdToken: 300, Grant: 600, Interaction: 600, Session: 600 },
      pkce: { required: () => true },
      claims: { email: ['email', 'email_verified'], profile: ['name', 'preferred_username', 'realm_access'] },
      conformIdTokenClaims: false,
      interactions: { url: (_context, { uid }) => `/login/${uid}` },
      renderError: (context, error) => void (context.body = error),
      features: {
        devInteractions: { enabled: false },
        resourceIndicators: {
          defaultResource: () => RESOURCE,
          useGrantedResource: () => true,
          getResourceServerInfo: () => ({ scope: '', audience: 'account', accessTokenFormat: 'jwt' }),
        },
      },
      extraTokenClaims: (_context, { accountId, clientId }) => ({
        azp: clientId,
        realm_access: this.#realmAccess(accountId),
      }),
      findAccount: (_context, sub) => ({
        accountId: sub,
        claims: () => ({
          sub,
          preferred_username: sub,
          ...this.users.get(sub),
          ...(this.rolesInIdToken && { realm_access: this.#realmAccess(sub) }),
        }),
      }),
      // Keycloak asks for no consent unless a client is set to.
      async loadExistingGrant({ oidc: { provider, client, session } }) {
        const grant = new provider.Grant({ clientId: client.clientId, accountId: session.accountId });
        grant.addOIDCScope('openid email profile');
        await grant.save();
        return grant;
      },
    };
  }

  async #forward({ method, url: path, headers, raw }: Received): Promise<Reply> {
    const { port } = this.#realm.address() as AddressInfo;
    const sent = request({ host: '127.0.0.1', port, method, path, headers, agent: false }).end(raw);
    const [reply] = await once(sent, 'response');
    return { status: reply.statusCode, headers: reply.headers, body: await buffer(reply) };
  }

  async #issue(reply: Reply): Promise<Reply> {
    if (reply.status !== 200) return reply;
    const json = JSON.parse(String(reply.body));
    if (this.#forgery) {
      const { token, claims, key } = this.#forgery;
      this.#forgery = undefined;
      const forged = new SignJWT({ ...decodeJwt(json[token]), ...claims });
      json[token] = await forged.setProtectedHeader({ alg: 'RS256', kid: 'realm' }).sign(key);
    }
    this.tokens.push(json.id_token, json.access_token);
    return { json };
  }
}
