import type { Help } from './topic';

export const orders: Help = {};
