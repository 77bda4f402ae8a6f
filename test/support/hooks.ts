import assert from 'node:assert/strict';
import { logLines } from './logs.js';
import { servers, stopServers } from './servers.js';

export const mochaGlobalSetup = servers;
export const mochaGlobalTeardown = stopServers;

export const mochaHooks = {
  // A bug in workflow code fails no request: Temporal just retries the task. So it is looked for in the log.
  afterEach() {
    const lines = logLines.splice(0);
    if (lines.some((line) => line.includes('Failing workflow task'))) {
      assert.fail(`A workflow task failed:\n${lines.filter((line) => !line.includes('"info"')).join('')}`);
    }
  },
};
