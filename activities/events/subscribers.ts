import type { Subscriber } from './subscriber.js';

export const SUBSCRIBERS: Subscriber[] = [];
