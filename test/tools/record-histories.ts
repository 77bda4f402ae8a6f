// `npm run histories` saves the histories that test/histories/ lacks. With `-- --all` it records each anew.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import screening from '../chaos/screening/index.js';
import { startAuthorizeNet } from '../simulators/authorize-net/index.js';
import { stopServers } from '../support/servers.js';
import { TestStore } from '../support/store.js';
import { until } from '../support/until.js';
import { HISTORIES, HISTORY_SECRET, historyToText } from '../workflows/histories.js';
import { PATHS } from './history-paths/index.js';
import { postbox } from './history-paths/notifications.js';
import { storeFile } from './history-paths/store.js';

const TASK_QUEUE = 'pawl';

const fileOf = (name) => path.join(HISTORIES, `${name}.json`);

async function record(context, drive) {
  const { workflow } = context.temporal;
  const since = new Date().toISOString();
  const { id, type, stillRuns } = await drive(context);
  const firstOfType = async () => {
    for await (const found of workflow.list({
      query: `WorkflowType = '${type}' and StartTime >= '${since}'`,
    }))
      return found.workflowId;
  };
  const workflowId = id ?? (await until(`a ${type} is listed`, firstOfType));
  const handle = workflow.getHandle(workflowId);
  await until(`${workflowId} is at rest`, async () => {
    const { status, raw } = await handle.describe();
    return stillRuns ? !raw.pendingWorkflowTask : status.name === 'COMPLETED';
  });
  return historyToText(await handle.fetchHistory());
}

async function recordAll(names) {
  const gateway = await startAuthorizeNet();
  const store = new TestStore();
  try {
    const env = {
      PAWL_SECRET: HISTORY_SECRET,
      TEMPORAL_TASK_QUEUE: TASK_QUEUE,
      PAWL_WEBHOOK_ALLOWED_NETWORKS: '127.0.0.1/32',
    };
    await store.start({ env, extensions: [screening, postbox], file: storeFile(gateway) });
    const [guest, owner] = [store.guest.in('plain'), store.owner.in('plain')];
    const context = { guest, owner, gateway, temporal: store.temporal, taskQueue: TASK_QUEUE };
    mkdirSync(HISTORIES, { recursive: true });
    for (const name of names) {
      console.log(name);
      writeFileSync(fileOf(name), await record(context, PATHS[name]));
    }
  } finally {
    await store.stop().finally(stopServers);
    await gateway.stop();
  }
}

const { all } = parseArgs({ options: { all: { type: 'boolean' } } }).values;
const wanted = Object.keys(PATHS).filter((name) => all || !existsSync(fileOf(name)));
if (wanted.length > 0) await recordAll(wanted);
console.log(`Recorded ${wanted.length} of ${Object.keys(PATHS).length} histories.`);
