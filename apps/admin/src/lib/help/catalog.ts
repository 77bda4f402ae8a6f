import type { Help } from './topic';

export const catalog: Help = {};
