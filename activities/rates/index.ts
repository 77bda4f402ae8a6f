import { findExcess } from '../../shared/db/reads/rates.js';
import type { Excess, RateEventRequest } from '../../shared/rates/messages.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { countEvent, lockCounters } from './count.js';

export const rateActivities = ({ db }: Engine) => ({
  countUnlessFull: ({ id, counters }: RateEventRequest): Promise<Excess | null> =>
    db.transactional(async (tx) => {
      await lockCounters(tx, counters);
      const excess = await findExcess(tx, counters, id);
      if (!excess) await countEvent(tx, counters, id);
      return excess ?? null;
    }),
});
