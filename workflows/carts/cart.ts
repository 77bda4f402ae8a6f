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
  let ordered = false;
  setHandler(changeCart, (command) => local.changeCart(cartId, command));
  setHandler(cartOrdered, () => {
    ordered = true;
  });

  const isLong = () => workflowInfo().continueAsNewSuggested;
  await condition(allHandlersFinished);
  let waitMs = await local.expireCart(cartId);
  while (waitMs !== null && !isLong()) {
    await condition(() => ordered || isLong(), waitMs);
    ordered = false;
    waitMs = await local.expireCart(cartId);
  }
  await condition(allHandlersFinished);
  if (waitMs !== null) await continueAsNew<typeof cartWorkflow>({ cartId });
}
