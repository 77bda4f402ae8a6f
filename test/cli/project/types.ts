// Only type-checked. Where an import had no types, the error that a line expects would be missing.
import { defineExtension } from 'pawl/extension';
import { product, startStore } from 'pawl/testing';
import { proxyActivities } from 'pawl/workflow';
import greeter, { type activities } from './extensions/greeter/index.js';

defineExtension({
  // @ts-expect-error There is no such category.
  manifest: { name: 'a', version: '1.0.0', description: '', category: 'toys' },
  routes: {
    // @ts-expect-error A route's body is a Buffer.
    'POST /hook': ({ body }) => ({ body: body.toUpperCase() }),
  },
  // @ts-expect-error A logger has no such method.
  hooks: { onActivate: ({ logger }) => logger.shout('Hello') },
});

// @ts-expect-error The activity takes text.
await proxyActivities<typeof activities>().finish(1);

const store = await startStore({ extensions: [greeter], file: { products: [product('CORK', '1.00')] } });
const order = await store.guest.buy({ CORK: 1 });
// @ts-expect-error An amount is text.
export const total: number = order.grandTotal.amount;
