import { readSetting } from '../../../shared/runtime/config.js';
import { checkedApiUrl } from '../api-client.js';
import { drained } from '../lifetime.js';
import { startWebApp, WEB_APPS, type WebApp } from '../web-apps.js';

/** It needs no database and no secret: it only talks to the API. */
export async function webApp(name: WebApp, options: { port?: number; channel?: string }): Promise<void> {
  const { env } = process;
  const apiUrl = checkedApiUrl(env.PAWL_URL);
  const { title, port, urlSetting } = WEB_APPS[name];
  const stop = drained(readSetting('PAWL_DRAIN_MS', env));
  const service = await startWebApp(name, {
    apiUrl,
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
