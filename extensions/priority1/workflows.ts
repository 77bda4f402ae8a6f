import { proxyActivities } from 'pawl/workflow';
import type { activities } from './activities.js';

// Staff are waiting, and can ask again.
const steps = proxyActivities<typeof activities>({ retry: { maximumAttempts: 1 } });

export const testConnection = (provider?: string) => steps.quoteSample(provider);
export const discoverCarriers = (provider?: string) => steps.quoteRoutes(provider);
