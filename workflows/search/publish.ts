import { local, ordinary } from '../steps.js';

/** Returns once the external index has what was saved, or is known to be down or far behind. */
export async function publishToIndex(): Promise<void> {
  if (await local.startIndexing()) await ordinary.awaitIndex();
}
