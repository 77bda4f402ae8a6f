import type { Context } from './config.js';
import type { Claimant } from './passes.js';
import type { Person } from './person.js';

const checks = () => import('./checks.js');

export const activities = {
  beginCheck: async (input: { person?: Person; claimant: Claimant }, context: Context) =>
    (await checks()).beginCheck(input, context),
  checkToken: async (input: { token: string; claimant: Claimant }, context: Context) =>
    (await checks()).checkToken(input, context),
};
