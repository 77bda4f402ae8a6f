import { proxyActivities } from 'pawl/workflow';
import { GREETING } from './words.js';

const { finish } = proxyActivities();

export const greet = (name) => finish(`${GREETING}, ${name}`);
