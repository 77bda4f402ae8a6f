import { setTimeout as sleep } from 'node:timers/promises';
import { TestWorkflowEnvironment } from '@temporalio/testing';
import { findBinary } from '../../apps/cli/servers/binaries.js';
import { installRuntime } from '../../apps/cli/worker/runtime.js';
import { SEARCH_ATTRIBUTES } from '../../shared/search-attributes.js';
import { logger } from './logs.js';

const KEYWORD = 2;
const STUCK_AFTER_MS = 2000;

/** Temporal's own test server. Its clock runs with the real one, and jumps on `skip`. It has no Schedules or listing. */
export async function startSkippingTemporal() {
  installRuntime(logger);
  const server = await TestWorkflowEnvironment.createTimeSkipping({
    server: { executable: { type: 'existing-path', path: await findBinary('temporal-test-server') } },
  });
  const { operatorService, testService } = server.connection;
  await operatorService.addSearchAttributes({
    namespace: 'default',
    searchAttributes: Object.fromEntries(SEARCH_ATTRIBUTES.map(({ name }) => [name, KEYWORD])),
  });

  let running = 0;
  let lastBusy = 0;
  const countActivities = () => ({
    inbound: {
      execute(input, next) {
        running++;
        return next(input).finally(() => {
          running--;
          lastBusy = Date.now();
        });
      },
    },
  });

  // The server holds its clock while a task runs, and now and then forgets to let go after a child workflow.
  async function skip(duration) {
    let ended = false;
    let lifted = 0;
    const skipping = server.sleep(duration).finally(() => (ended = true));
    for (lastBusy = Date.now(); !ended; await Promise.race([skipping, sleep(100)])) {
      if (running > 0 || Date.now() - lastBusy < STUCK_AFTER_MS) continue;
      await testService.unlockTimeSkipping({});
      lifted++;
      lastBusy = Date.now();
    }
    for (; lifted > 0; lifted--) await testService.lockTimeSkipping({});
  }

  return { address: server.address, countActivities, skip, stop: () => server.teardown() };
}
