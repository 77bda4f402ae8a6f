import { OutboxEntry } from '../../shared/db/entities/index.js';
import { byCode } from '../../shared/db/store-settings.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { SUBSCRIBERS } from './subscribers.js';

const PAGE_SIZE = 200;

export const eventActivities = (engine: Engine) => ({
  /** Hands the oldest events to their subscribers, and only then forgets them. True where there may be more. */
  async dispatchEvents(): Promise<boolean> {
    const { db } = engine;
    const entries = await db.findAll(OutboxEntry, { orderBy: { position: 'asc' }, limit: PAGE_SIZE });
    const settings = await engine.settings.current(db);
    for (const subscriber of SUBSCRIBERS) {
      const wanted = entries
        .map(({ event }) => event)
        .filter(({ type, channel: code }) => {
          // An event of a channel that is gone must not hold up those behind it.
          const channel = byCode(settings.channels, code);
          return channel && subscriber.wants({ engine, db, settings, channel }, type);
        });
      if (wanted.length > 0) await subscriber.take(engine, wanted);
    }
    await db.nativeDelete(OutboxEntry, { position: entries.map(({ position }) => position) });
    return entries.length === PAGE_SIZE;
  },
});
