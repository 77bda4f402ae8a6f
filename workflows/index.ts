// These names are in stored histories, so they never change.
export { cartWorkflow } from './carts/cart.js';
export { checkoutWorkflow } from './checkout/checkout.js';
export { quoteWorkflow } from './checkout/quote.js';
export { commandWorkflow } from './commands.js';
export { housekeepingWorkflow } from './housekeeping.js';
export { orderWorkflow } from './orders/order.js';
export { paymentWorkflow } from './payments/payment.js';
