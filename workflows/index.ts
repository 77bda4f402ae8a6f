// These names are in stored histories, so they never change.
export { chargeCardWorkflow } from './cards/charge.js';
export { discardCardWorkflow } from './cards/discard.js';
export { deleteCardWorkflow, saveCardWorkflow } from './cards/saved-cards.js';
export { cartWorkflow } from './carts/cart.js';
export { checkoutWorkflow } from './checkout/checkout.js';
export { quoteWorkflow } from './checkout/quote.js';
export { commandWorkflow, scoredSignInWorkflow } from './commands.js';
export { complianceRebuildWorkflow, nightlyRebuildWorkflow } from './compliance/rebuild.js';
export { dispatchEventsWorkflow } from './events/dispatch.js';
export { expireUploadWorkflow } from './files/expire-upload.js';
export { housekeepingWorkflow } from './housekeeping.js';
export { importWorkflow } from './import/import.js';
export { orderWorkflow } from './orders/order.js';
export { paymentWorkflow } from './payments/payment.js';
export { reconcileWorkflow } from './payments/reconcile.js';
export { testConnectionWorkflow } from './payments/test-connection.js';
export { searchIndexingWorkflow, searchUpkeepWorkflow } from './search/indexing.js';
