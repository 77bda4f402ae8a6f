import { setTimeout as sleep } from 'node:timers/promises';
import type { Service } from './engine.js';

/** Resolves at Ctrl-C or SIGTERM. Later signals are ignored, because npm passes Ctrl-C on a second time. */
export const stopRequested = (): Promise<void> =>
  new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
  });

/** Gives a service so long to stop. What it leaves unfinished is taken up again, as after a crash. */
export const stopWithin = (ms: number, service: Service): Promise<unknown> =>
  Promise.race([service.stop().catch(() => undefined), sleep(ms, undefined, { ref: false })]);
