import { WebhookDelivery } from '../../shared/db/entities/index.js';
import type { Engine } from '../../shared/runtime/engine.js';
import type { DeliveryRound } from '../../shared/webhooks/messages.js';
import { attemptDelivery } from './attempt.js';
import { startRound } from './subscriber.js';

export const webhookActivities = (engine: Engine) => ({
  attemptWebhook: (round: DeliveryRound, number: number, now: number) =>
    attemptDelivery(engine, round, number, now),

  async startWebhookReplay(id: string): Promise<void> {
    const delivery = await engine.db.findOne(WebhookDelivery, { id });
    if (delivery) await startRound(engine, delivery);
  },
});
