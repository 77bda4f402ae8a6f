import { proxyActivities } from 'pawl/workflow';
import type { activities } from './activities.js';

// A visitor is waiting, and each try at a new check may be billed.
const { beginCheck, checkToken } = proxyActivities<typeof activities>({
  retry: { initialInterval: '300ms', maximumAttempts: 2 },
});

export const verifyAge: typeof beginCheck = (input) => beginCheck(input);
export const validateAgeToken: typeof checkToken = (input) => checkToken(input);
