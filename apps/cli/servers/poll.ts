import { setTimeout as sleep } from 'node:timers/promises';

/** Whether `check` came true in time. The pause varies, so that two rivals do not stay in step. */
export async function poll(check: () => boolean | Promise<boolean>, timeoutMs: number): Promise<boolean> {
  const deadline = performance.now() + timeoutMs;
  while (!(await check())) {
    if (performance.now() > deadline) return false;
    await sleep(20 + Math.random() * 40);
  }
  return true;
}
