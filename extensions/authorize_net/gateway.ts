import type { PaymentProcessStrategy } from 'pawl/extension';
import { clientConfig, type Config, configSchema } from './config.js';
import { readWebhook } from './webhooks.js';

// Loaded on first use, so that a store with another gateway pays nothing for this one.
const cards = () => import('./cards.js');
const connection = () => import('./connection.js');
const decisions = () => import('./decisions.js');
const recovery = () => import('./look-up.js');
const reporting = () => import('./reporting.js');
const transactions = () => import('./transactions.js');

export const gateway: PaymentProcessStrategy<Config> = {
  name: 'authorize_net',
  config: configSchema,

  authorize: async (payment, context) => (await transactions()).pay('authorization', payment, context),
  charge: async (payment, context) => (await transactions()).pay('charge', payment, context),
  refund: async (movement, context) => (await transactions()).refund(movement, context),
  capture: async (movement, context) => (await decisions()).capture(movement, context),
  void: async (movement, context) => (await decisions()).voidPayment(movement, context),
  approveHeldTransaction: async (movement, context) => (await decisions()).release(movement, context),

  lookUp: async (movement, context) => (await recovery()).lookUp(movement, context),
  inspect: async (transactionId, context) => (await reporting()).inspect(transactionId, context),
  async *listTransactions(since, context) {
    yield* (await reporting()).listTransactions(since, context);
  },

  keepCard: async (card, context) => (await cards()).keepCard(card, context),
  deleteCard: async (card, context) => (await cards()).deleteCard(card, context),

  testConnection: async (context) => (await connection()).testConnection(context),
  readWebhook,
  clientConfig,
};
