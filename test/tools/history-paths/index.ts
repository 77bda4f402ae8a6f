// The paths whose histories are saved. Each drives a store, and gives the id or the type of the workflow to save.
import { ACCOUNT_REQUEST_PATHS } from './account-requests.js';
import { AFTER_SALE_PATHS } from './after-sale.js';
import { CARD_PATHS } from './cards.js';
import { CHECKOUT_PATHS } from './checkout.js';
import { FRAUD_PATHS } from './fraud.js';
import { NOTIFICATION_PATHS } from './notifications.js';
import { ORDER_PATHS } from './orders.js';
import { RECURRING_PATHS } from './recurring.js';
import { REQUEST_PATHS } from './requests.js';
import { UPKEEP_PATHS } from './upkeep.js';
import { WEBHOOK_PATHS } from './webhooks.js';

export const PATHS = {
  ...ACCOUNT_REQUEST_PATHS,
  ...AFTER_SALE_PATHS,
  ...NOTIFICATION_PATHS,
  ...CHECKOUT_PATHS,
  ...ORDER_PATHS,
  ...CARD_PATHS,
  ...REQUEST_PATHS,
  ...WEBHOOK_PATHS,
  ...RECURRING_PATHS,
  ...FRAUD_PATHS,
  ...UPKEEP_PATHS,
};
