import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Worker } from '@temporalio/worker';
import { workflowBundle } from '../../apps/cli/worker/bundle.js';
import { installRuntime } from '../../apps/cli/worker/runtime.js';
import { dataConverter } from '../../shared/runtime/data-converter.js';
import { Keys } from '../../shared/runtime/keys.js';
import * as workflows from '../../workflows/index.js';
import { logger, logLines } from '../support/logs.js';
import { PATHS } from '../tools/history-paths/index.js';
import { HISTORIES, HISTORY_SECRET, historyFromText } from './histories.js';

const saved = readdirSync(HISTORIES).map((file) => {
  const text = readFileSync(path.join(HISTORIES, file), 'utf8');
  const history = historyFromText(text);
  const { workflowId, workflowType } = history.events[0].workflowExecutionStartedEventAttributes;
  return { name: path.basename(file, '.json'), text, history, workflowId, type: workflowType.name };
});

/** The histories that the code no longer fits, each with its error. */
async function misfits(bundle, histories) {
  const options = { workflowBundle: bundle, dataConverter: dataConverter(new Keys(HISTORY_SECRET)) };
  const results = [];
  for await (const result of Worker.runReplayHistories(options, histories)) results.push(result);
  assert.equal(results.length, histories.length);
  return results
    .filter(({ error }) => error)
    .map(
      ({ workflowId, error }) => `${histories.find((one) => one.workflowId === workflowId).name}: ${error}`,
    );
}

describe('the saved histories', () => {
  before(() => installRuntime(logger));

  it('cover every workflow type and every path; `npm run histories` adds what is missing', () => {
    assert.deepEqual(new Set(saved.map(({ type }) => type)), new Set(Object.keys(workflows)));
    assert.deepEqual(
      Object.keys(PATHS).filter((wanted) => !saved.some(({ name }) => name === wanted)),
      [],
    );
  });

  it('replay on the current code', async () => {
    assert.deepEqual(await misfits(await workflowBundle(), saved), []);
  });

  it('do not replay once two steps change places', async () => {
    const { code } = await workflowBundle();
    const swapped = code.replace(/\.(reserve|placeOrder)\(/g, (_, step) =>
      step === 'reserve' ? '.placeOrder(' : '.reserve(',
    );
    assert.ok(swapped !== code, 'the steps were found in the bundle');
    const found = await misfits(
      { code: swapped },
      saved.filter(({ name }) => name === 'checkout-placed'),
    );
    // This failure is meant, so the kit must not find it in the log.
    logLines.length = 0;
    assert.match(found.join(), /^checkout-placed: DeterminismViolationError/);
  });

  it('name no process, host or folder', () => {
    for (const { name, text } of saved)
      assert.doesNotMatch(
        text,
        /"identity"|"stackTrace"|"encodedAttributes"|\d@[\w-]|file:|node_modules/,
        name,
      );
  });
});
