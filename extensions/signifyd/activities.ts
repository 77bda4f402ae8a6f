import type { ActivityContext } from 'pawl/extension';
import type { Config } from './config.js';

export const activities = {
  /** True where there is nothing more to wait for. */
  fetchDecision: async (orderId: string, context: ActivityContext<Config>) =>
    (await import('./scorer.js')).fetchDecision(orderId, context),
};
