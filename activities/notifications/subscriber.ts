import { randomUUID } from 'node:crypto';
import { Notification } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { DELIVERY_KINDS, SEND_WORKFLOW } from '../../shared/notifications/messages.js';
import type { Engine } from '../../shared/runtime/engine.js';
import type { Subscriber } from '../events/subscriber.js';
import { startOnce } from '../start-once.js';
import { compose, queued, templatesOn } from './compose.js';

export const startSending = (engine: Engine, batch: string): Promise<void> =>
  startOnce(engine, SEND_WORKFLOW, { workflowId: `notifications-${batch}`, args: [batch] });

export const notificationSubscriber: Subscriber = {
  wants: ({ engine, settings, channel }, type) =>
    templatesOn(settings, type).length > 0 &&
    Object.values(DELIVERY_KINDS).some((kind) => engine.strategies.resolve(kind, { channel })),

  async take(engine, events) {
    const messages = await compose(engine, events);
    if (messages.length === 0) return;
    const [batch, now] = [randomUUID(), new Date()];
    const rows = messages.map((message) => queued(message, batch, now));
    await saveRows(engine.db, Notification, rows, { update: [] });
    // A message that an earlier run stored keeps its batch, whose workflow that run may not have started.
    const pending = await engine.db.find(
      Notification,
      { id: messages.map(({ id }) => id), status: 'PENDING' },
      { fields: ['batch'] },
    );
    for (const owed of new Set(pending.map((row) => row.batch))) await startSending(engine, owed);
  },
};
