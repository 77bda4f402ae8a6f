/** By nearest rank, so it is always a value that was measured. */
export const percentile = (values, percent) =>
  values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1];

/** Gives the milliseconds that `work` took. */
export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/**
 * Each client calls `work` again as soon as it has its answer. Calls that are open when the time is up
 * are waited for, and count. A client stops at its first error, since the run is void by then.
 */
export async function measure({ clients, seconds, signal }, work) {
  const times = [];
  const errors = [];
  const start = performance.now();

  async function runClient() {
    while (performance.now() - start < seconds * 1000 && !signal.aborted) times.push(await timed(work));
  }
  await Promise.all(Array.from({ length: clients }, () => runClient().catch((error) => errors.push(error))));
  signal.throwIfAborted();

  const perSecond = (times.length * 1000) / (performance.now() - start);
  return { count: times.length, perSecond, p50: percentile(times, 50), p99: percentile(times, 99), errors };
}
