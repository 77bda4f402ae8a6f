import { proxyActivities } from 'pawl/workflow';
import type { activities } from './index.js';

export const greet = (name: string) => proxyActivities<typeof activities>().finish(`Hello, ${name}`);
