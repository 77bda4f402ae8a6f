import { eventActivities } from '../../activities/events/index.js';

/** Hands the outbox to its subscribers, without waiting out the pause in which a worker lets events gather. */
export const dispatchNow = (store) => eventActivities(store.workers[0].engine).dispatchEvents();
