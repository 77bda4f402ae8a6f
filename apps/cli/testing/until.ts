import { setTimeout as sleep } from 'node:timers/promises';

type Falsy = false | 0 | '' | null | undefined;

/** Gives the first truthy result of `check`, or fails saying what it waited for. */
export async function until<Result>(
  what: string,
  check: () => Result | Falsy | Promise<Result | Falsy>,
  timeoutMs = 40_000,
): Promise<Result> {
  const deadline = Date.now() + timeoutMs;
  for (;;) {
    const result = await check();
    if (result) return result;
    if (Date.now() > deadline) throw new Error(`Gave up after ${timeoutMs} ms waiting until ${what}`);
    await sleep(50);
  }
}
