import { activityInfo, ApplicationFailure } from '@temporalio/activity';
import { isDatabaseOutage, isReadOnlyRefusal } from '../../shared/db/outage.js';
import { withoutStatement } from '../../shared/runtime/logger.js';

const MAX_TRIES = 3;

/** An outage is waited out. A fault is not, or the command would take effect whenever that was mended. */
export function giveUpOnFaults(error: Error): never {
  if (isDatabaseOutage(error) || isReadOnlyRefusal(error) || activityInfo().attempt < MAX_TRIES) throw error;
  throw ApplicationFailure.fromError(withoutStatement(error), { nonRetryable: true });
}
