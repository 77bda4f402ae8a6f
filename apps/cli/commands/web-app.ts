import { readSetting } from '../../../shared/runtime/config.js';
import { SetupError } from '../../../shared/setup-error.js';
import { drained } from '../lifetime.js';
import { startWebApp, WEB_APPS, type WebApp } from '../web-apps.js';

/** It needs no database and no secret: it only talks to the API. */
export async function webApp(name: WebApp, options: { port?: number; channel?: string }): Promise<void> {
  const { env } = process;
  if (!env.PAWL_URL || !/^https?:\/\//.test(env.PAWL_URL) || !URL.canParse(env.PAWL_URL))
    throw new SetupError("Set PAWL_URL to the API's address, such as http://127.0.0.1:4000.");
  const { title, port, urlSetting } = WEB_APPS[name];
  const stop = drained(readSetting('PAWL_DRAIN_MS', env));
  const service = await startWebApp(name, {
    apiUrl: env.PAWL_URL.replace(/\/+$/, ''),
    host: readSetting('PAWL_HOST', env),
    port: options.port ?? port,
    publicUrl: readSetting(urlSetting, env),
    trustedProxies: readSetting('PAWL_TRUSTED_PROXIES', env),
    channel: options.channel,
  });
  console.log(`The ${title} is ready at ${service.url}`);
  await stop;
  await service.stop();
}
