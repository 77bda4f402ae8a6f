import type { Help } from './topic';

export const customers: Help = {};
