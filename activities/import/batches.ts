import { setImmediate as letOthersRun } from 'node:timers/promises';

export const BATCH_SIZE = 1000;

/** Pauses between batches, so that a long file holds up neither heartbeats nor the worker's checkouts. */
export async function* inBatches<T>(items: T[]): AsyncGenerator<T[]> {
  for (let start = 0; start < items.length; start += BATCH_SIZE) {
    yield items.slice(start, start + BATCH_SIZE);
    await letOthersRun();
  }
}

export async function forEachInBatches<T>(items: T[], work: (item: T) => void): Promise<void> {
  for await (const batch of inBatches(items)) for (const item of batch) work(item);
}
