import { extensionSubscriber } from '../extensions/subscriber.js';
import { notificationSubscriber } from '../notifications/subscriber.js';
import { webhookSubscriber } from '../webhooks/subscriber.js';
import type { Subscriber } from './subscriber.js';

export const SUBSCRIBERS: Subscriber[] = [notificationSubscriber, webhookSubscriber, extensionSubscriber];
