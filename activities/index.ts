import type { Engine } from '../shared/runtime/engine.js';
import { accountRequestActivities } from './account-requests/index.js';
import { cardActivities } from './cards/index.js';
import { cartActivities } from './carts/index.js';
import { checkoutActivities } from './checkout/index.js';
import { claimActivities } from './claims/index.js';
import { commandActivities } from './commands/index.js';
import { complianceActivities } from './compliance/index.js';
import { eventActivities } from './events/index.js';
import { scheduleActivities } from './extensions/schedules.js';
import { fileActivities } from './files/index.js';
import { fraudActivities } from './fraud/index.js';
import { housekeepingActivities } from './housekeeping.js';
import { importActivities } from './import/index.js';
import { notificationActivities } from './notifications/index.js';
import { orderActivities } from './orders/index.js';
import { paymentActivities } from './payments/index.js';
import { rateActivities } from './rates/index.js';
import { recurringActivities } from './recurring/index.js';
import { returnActivities } from './returns/index.js';
import { screeningActivities } from './screening/index.js';
import { searchActivities } from './search/index.js';
import { webhookActivities } from './webhooks/index.js';

export const createActivities = (engine: Engine) => ({
  ...accountRequestActivities(engine),
  ...cardActivities(engine),
  ...cartActivities(engine),
  ...checkoutActivities(engine),
  ...claimActivities(engine),
  ...commandActivities(engine),
  ...complianceActivities(engine),
  ...eventActivities(engine),
  ...scheduleActivities(engine),
  ...screeningActivities(engine),
  ...housekeepingActivities(engine),
  ...fileActivities(engine),
  ...fraudActivities(engine),
  ...importActivities(engine),
  ...notificationActivities(engine),
  ...orderActivities(engine),
  ...paymentActivities(engine),
  ...rateActivities(engine),
  ...recurringActivities(engine),
  ...returnActivities(engine),
  ...searchActivities(engine),
  ...webhookActivities(engine),
});

export type Activities = ReturnType<typeof createActivities>;
