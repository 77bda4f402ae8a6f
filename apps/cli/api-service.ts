import { createApi, type ApiOptions } from '../../api/server.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { openClientEngine } from './client-engine.js';
import type { Service } from './lifetime.js';
import { listen } from './listen.js';
import type { Setup } from './process-setup.js';

export const DEFAULT_PORT = 4000;

export async function startApi(
  setup: Setup,
  options: ApiOptions = {},
): Promise<Service & { url: string; engine: Engine }> {
  const { PAWL_HOST, PAWL_PORT = DEFAULT_PORT } = setup.config;
  const engine = await openClientEngine(setup);
  const server = await listen(await createApi(engine, options), PAWL_HOST, PAWL_PORT);
  if (!engine.development && setup.config.PAWL_TRUSTED_PROXIES === 0)
    setup.logger.warn('PAWL_TRUSTED_PROXIES is not set, so no rate is counted by client address');
  setup.logger.info({ url: server.url }, 'The API is ready');
  return { url: server.url, engine, stop: () => server.stop().then(() => engine.stop()) };
}
