import assert from 'node:assert/strict';
import { housekeepingActivities } from '../../activities/housekeeping.js';
import { importProgress, importWorkflowId } from '../../shared/import/messages.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';
import { csv, empty, ended, readJob, startImport, upload } from './helpers.js';

const ROWS = 2001;
const staves = (length) =>
  csv('Name,SKU,Price', ...Array.from({ length }, (_, index) => `Stave ${index},S${index},2.00`));

describe('an import that is interrupted', () => {
  let pageToHold;
  let isHeld = false;
  /** Saves that page, and then never says so. */
  const loseAnswer = (context) => ({
    inbound: {
      async execute(input, next) {
        const result = await next(input);
        if (context.info.activityType !== 'saveImportPage' || input.args[1] !== pageToHold) return result;
        [pageToHold, isHeld] = [undefined, true];
        return context.cancelled;
      },
    },
  });
  const store = useStore({
    workerOptions: { shutdownGraceTime: 1, interceptors: { activity: [loseAnswer] } },
  });

  /** Holds the last page that is full. */
  async function startAndHold(rows) {
    await empty(store);
    [pageToHold, isHeld] = [Math.floor(rows / 1000) - 1, false];
    const { job } = await startImport(store.owner, 'products', {
      file: await upload(store.owner, staves(rows)),
    });
    await until('the page is saved', () => isHeld);
    return { id: job.id, workflow: store.temporal.workflow.getHandle(importWorkflowId(job.id)) };
  }

  it('goes on under another worker, and saves no page twice', async () => {
    const { id, workflow } = await startAndHold(ROWS);
    assert.deepEqual(await workflow.query(importProgress), { pages: 3, pagesDone: 1 });
    await store.stopWorkers();
    const stopped = await readJob(store.owner, id);
    assert.deepEqual([stopped.status, stopped.rowsDone, stopped.rows], ['RUNNING', 2000, ROWS]);
    await store.sql("update product set name = 'Edited meanwhile' where slug = 's1500'");

    await store.addWorker();
    const job = await ended(store.owner, id);
    assert.deepEqual([job.status, job.rowsDone, job.variants, job.created], ['DONE', ROWS, ROWS, ROWS]);
    assert.deepEqual(
      await store.sql(
        "select count(*)::int as all, count(*) filter (where name like 'Edited%')::int as edited from product",
      ),
      [{ all: ROWS, edited: 1 }],
    );
    assert.deepEqual(await store.sql('select from import_page'), []);
  });

  it('keeps what it saved when it is cancelled, and says so', async () => {
    const { id, workflow } = await startAndHold(1001);
    await workflow.cancel();
    const job = await ended(store.owner, id);
    assert.deepEqual([job.status, job.problems[0].code, job.variants], ['FAILED', 'INTERRUPTED', 1000]);
    assert.deepEqual(await store.sql('select count(*)::int from variant'), [{ count: 1000 }]);
  });

  it('is FAILED once its workflow is terminated, and is dropped in time like one that ended', async () => {
    const { id, workflow } = await startAndHold(1001);
    await workflow.terminate();
    const job = await readJob(store.owner, id);
    assert.deepEqual([job.status, job.problems[0].code, job.rowsDone], ['FAILED', 'INTERRUPTED', 1000]);
    assert.deepEqual(await store.owner.ask('{ importJobs(kind: "products", limit: 1) { status } }'), [
      { status: 'FAILED' },
    ]);

    await store.sql("update import_job set created_at = now() - interval '31 days'");
    await housekeepingActivities(store.workers[0].engine).deleteExpiredRows();
    assert.deepEqual(await store.sql('select from import_job where ended_at is null'), []);
    assert.deepEqual(await store.sql('select from import_page'), []);
    assert.equal((await store.sql('select from import_job')).length, 2);
  });
});
