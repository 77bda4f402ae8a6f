import assert from 'node:assert/strict';
import { disableStorages } from './idle-storages.js';
import { logLines } from './logs.js';
import { servers, stopServers } from './servers.js';
import { PASSWORD_COST } from '../../shared/auth/secrets.js';

// The tests hash hundreds of passwords. The built command, which some of them run, keeps the real cost.
Object.assign(PASSWORD_COST, { N: 2 ** 8, p: 1 });

export const mochaGlobalSetup = servers;
export const mochaGlobalTeardown = stopServers;

export const mochaHooks = {
  // In a parallel run, this comes after each file.
  afterAll: disableStorages,
  // A bug in workflow code fails no request: Temporal just retries the task. So it is looked for in the log.
  afterEach() {
    const lines = logLines.splice(0);
    if (lines.some((line) => line.includes('Failing workflow task'))) {
      assert.fail(`A workflow task failed:\n${lines.filter((line) => !line.includes('"info"')).join('')}`);
    }
  },
};
