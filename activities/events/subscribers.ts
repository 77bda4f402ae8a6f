import { extensionSubscriber } from '../extensions/subscriber.js';
import { notifications } from '../notifications/subscriber.js';
import { webhookSubscriber } from '../webhooks/subscriber.js';
import type { Subscriber } from './subscriber.js';

export const SUBSCRIBERS: Subscriber[] = [notifications, webhookSubscriber, extensionSubscriber];
