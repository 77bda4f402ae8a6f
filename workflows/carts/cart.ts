import {
  allHandlersFinished,
  condition,
  continueAsNew,
  setHandler,
  workflowInfo,
} from '@temporalio/workflow';
import { cartOrdered, changeCart } from '../../shared/carts/messages.js';
import { local } from '../steps.js';

/** Takes a cart's changes until it is ordered, or has been left alone for its channel's cart lifetime. */
export async function cartWorkflow({ cartId }: { cartId: string }): Promise<void> {
  let changed = false;
  setHandler(changeCart, async (command) => {
    const outcome = await local.changeCart(cartId, command);
    // Where the channel's lifetime was shortened, a change brings the expiry forward.
    changed = true;
    return outcome;
  });
  setHandler(cartOrdered, () => {
    changed = true;
  });

  const isLong = () => workflowInfo().continueAsNewSuggested;
  await condition(allHandlersFinished);
  changed = false;
  let waitMs = await local.expireCart(cartId);
  while (waitMs !== null && !isLong()) {
    await condition(() => changed || isLong(), waitMs);
    changed = false;
    waitMs = await local.expireCart(cartId);
  }
  await condition(allHandlersFinished);
  if (waitMs !== null) await continueAsNew<typeof cartWorkflow>({ cartId });
}
