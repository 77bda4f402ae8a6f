import { createHmac } from 'node:crypto';

export const CHANNEL = 'us';

export const switchExtensions = (store, extensions) =>
  store.owner.apply({ channels: [{ code: CHANNEL, extensions }] });

/** They cost 18.00 each, and weigh 110 grams. */
export const buyCorkscrews = (client, quantity, input) =>
  client.buy({ 'CORK-WAITER': quantity }, { shippingMethod: 'ground', ...input });

/** Posts to an example's webhook, signed as they all expect, and gives the status. */
export async function postSigned(store, extension, key, json) {
  const body = JSON.stringify(json);
  const headers = { 'x-signature': createHmac('sha256', key).update(body).digest('hex') };
  const url = `${store.api.url}/extensions/${extension}/webhook`;
  return (await fetch(url, { method: 'POST', body, headers })).status;
}
