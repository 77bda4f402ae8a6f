import { setTimeout as sleep } from 'node:timers/promises';

export interface Service {
  stop(): Promise<void>;
}

/** Resolves at Ctrl-C or SIGTERM. Later signals are ignored, because npm passes Ctrl-C on a second time. */
export const stopRequested = (): Promise<string> =>
  new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve(signal));
  });

let leaving = false;

/** Whether this process is on its way out, so that a load balancer should send it nothing more. */
export const isLeaving = (): boolean => leaving;

/** Like `stopRequested`, but after SIGTERM it first serves on for so long, for a load balancer to notice. */
export async function drained(ms: number): Promise<void> {
  const signal = await stopRequested();
  leaving = true;
  if (signal === 'SIGTERM') await sleep(ms);
}

/** Gives a service so long to stop. What it leaves unfinished is taken up again, as after a crash. */
export const stopWithin = (ms: number, service: Service): Promise<unknown> =>
  Promise.race([service.stop().catch(() => undefined), sleep(ms, undefined, { ref: false })]);
