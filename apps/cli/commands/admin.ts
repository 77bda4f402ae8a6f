import { readSetting } from '../../../shared/runtime/config.js';
import { SetupError } from '../../../shared/setup-error.js';
import { DEFAULT_ADMIN_PORT, startAdmin } from '../admin-service.js';
import { stopRequested } from '../lifetime.js';

/** It needs no database and no secret: it only talks to the API. */
export async function admin({ port = DEFAULT_ADMIN_PORT }: { port?: number }): Promise<void> {
  const { env } = process;
  if (!env.PAWL_URL || !/^https?:\/\//.test(env.PAWL_URL) || !URL.canParse(env.PAWL_URL))
    throw new SetupError("Set PAWL_URL to the API's address, such as http://127.0.0.1:4000.");
  const stop = stopRequested();
  const service = await startAdmin({
    apiUrl: env.PAWL_URL.replace(/\/+$/, ''),
    host: readSetting('PAWL_HOST', env),
    port,
    publicUrl: readSetting('PAWL_ADMIN_URL', env),
    trustedProxies: readSetting('PAWL_TRUSTED_PROXIES', env),
  });
  console.log(`The admin panel is ready at ${service.url}`);
  await stop;
  await service.stop();
}
