import { local, ordinary } from '../steps.js';

/** Returns once every list is filtered by the rules as they are now. */
export async function publishRules(): Promise<void> {
  // Asking again also starts the rebuild again, should someone have terminated it.
  for (
    let version = await local.startOwedRebuild();
    version !== null;
    version = await local.startOwedRebuild()
  ) {
    if (await ordinary.awaitEdition(version)) return;
  }
}
