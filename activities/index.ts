import type { Engine } from '../shared/runtime/engine.js';
import { cartActivities } from './carts/index.js';
import { checkoutActivities } from './checkout/index.js';
import { commandActivities } from './commands/index.js';
import { housekeepingActivities } from './housekeeping.js';
import { orderActivities } from './orders/index.js';
import { paymentActivities } from './payments/index.js';

export const createActivities = (engine: Engine) => ({
  ...cartActivities(engine),
  ...checkoutActivities(engine),
  ...commandActivities(engine),
  ...housekeepingActivities(engine),
  ...orderActivities(engine),
  ...paymentActivities(engine),
});

export type Activities = ReturnType<typeof createActivities>;
