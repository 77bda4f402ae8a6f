import { perSettings, vendorHttp, z } from 'pawl/extension';
import type { Config } from './config.js';

const RENEW_EARLY_MS = 5 * 60_000;

const grant = z.object({ access_token: z.string().min(1), expires_in: z.number().positive() });

/** Kept in memory only. A refresh leaves the refresh token as it is, so each process can get its own. */
class AccessTokens {
  readonly #config: Config;
  #token?: string;
  #renewAt = Infinity;
  #refreshing?: Promise<string>;

  constructor(config: Config) {
    this.#config = config;
    this.#token = config.access_token;
  }

  async current(): Promise<string> {
    if (this.#token && Date.now() < this.#renewAt) return this.#token;
    return (this.#refreshing ??= this.#refresh().finally(() => (this.#refreshing = undefined)));
  }

  /** Another call may have replaced it already. */
  discard(token: string): void {
    if (this.#token === token) this.#token = undefined;
  }

  /** Several calls may wait for it, so it takes no caller's signal. */
  async #refresh(): Promise<string> {
    const { base_url, refresh_token, app_key, app_secret } = this.#config;
    const { access_token, expires_in } = await vendorHttp({ vendor: 'Dropbox', baseUrl: base_url })({
      path: '/oauth2/token',
      form: { grant_type: 'refresh_token', refresh_token, client_id: app_key, client_secret: app_secret },
      reply: grant,
    });
    this.#renewAt = Date.now() + expires_in * 1000 - RENEW_EARLY_MS;
    return (this.#token = access_token);
  }
}

export const tokensOf = perSettings((config: Config) => new AccessTokens(config));
