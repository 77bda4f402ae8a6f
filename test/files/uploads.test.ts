import assert from 'node:assert/strict';
import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { newKey } from '../auth/helpers.js';
import { csv, ended, importAll, request, send, startImport, upload } from '../import/helpers.js';
import { faults } from '../support/client.js';
import { withStrategies } from '../support/shopping.js';
import { useStore } from '../support/store.js';

const FILE = csv('Name,SKU,Price', 'Hose,H1,3.00');

describe('uploads', () => {
  const bucket = new Map();
  let isBucketDown = false;
  const fileStorage = {
    name: 'bucket',
    async put({ path, content }) {
      if (isBucketDown) throw new Error('The bucket is down');
      bucket.set(path, content);
    },
    get: async (path) => bucket.get(path),
    delete: async (path) => void bucket.delete(path),
  };
  const store = useStore({
    ...withStrategies({ fileStorage: [fileStorage] }),
    env: { PAWL_MAX_UPLOAD_MB: '1' },
  });
  beforeEach(() => {
    bucket.clear();
    isBucketDown = false;
  });

  it("go to an extension's store, and are imported from it", async () => {
    assert.equal((await importAll(store, 'products', FILE)).variants, 1);
    assert.deepEqual([...bucket.values()].map(String), [FILE]);
  });

  it('go to local disk where that fails, for the owner of the process alone', async () => {
    isBucketDown = true;
    assert.equal((await importAll(store, 'products', FILE)).variants, 1);
    const folder = path.join(store.env.PAWL_FILES_DIR, 'imports');
    assert.deepEqual(
      readdirSync(folder).map((name) => statSync(path.join(folder, name)).mode & 0o777),
      [0o600],
    );
    assert.equal((await request(store.owner, `/uploads/imports/${readdirSync(folder)[0]}`)).status, 404);
  });

  it('are checked for size, and for type by their content', async () => {
    const status = async (body) => (await send(store.owner, body, { 'content-type': 'text/csv' })).status;
    assert.equal(await status('a'.repeat(1024 * 1024 + 1)), 413);
    for (const body of ['', 'PK\x03\x04sheet', '%PDF-1.7', '<!DOCTYPE html>', Buffer.alloc(99)])
      assert.equal(await status(body), 415);
    assert.equal(bucket.size, 0);
  });

  it('need a permission, as do their imports and the exports', async () => {
    const [viewer, editor] = [
      await newKey(store.owner, ['catalog.view']),
      await newKey(store.owner, ['catalog.edit']),
    ];
    const statuses = (calls) => Promise.all(calls.map(async (call) => (await call).status));
    assert.deepEqual(
      await statuses([store.guest, viewer, editor].map((client) => send(client, FILE))),
      [401, 403, 201],
    );
    assert.deepEqual(
      await statuses([store.guest, editor, viewer].map((client) => request(client, '/exports/products.csv'))),
      [401, 403, 200],
    );
    assert.equal((await request(viewer, '/exports/tax-rates.csv')).status, 403);
    const { id } = await importAll(store, 'products', FILE);
    for (const query of [
      `importJob(id: "${id}") { status }`,
      `importNotes(id: "${id}") { total }`,
      'importJobs(kind: "products") { id }',
    ])
      assert.equal(await viewer.errorCode(`{ ${query} }`), 'FORBIDDEN', query);
    assert.equal(await editor.errorCode('{ importJobs(kind: "tax-rates") { id } }'), 'FORBIDDEN');
    assert.equal(await editor.errorCode('{ importJobs(kind: "orders") { id } }'), 'BAD_REQUEST');
    assert.deepEqual(faults(await startImport(editor, 'products', { file: 'local:../state' })), [
      'INVALID_INPUT file',
    ]);
  });

  it('are deleted after a day', async () => {
    const file = await upload(store.owner, FILE);
    const { type, startTime, executionTime } = await store.temporal.workflow
      .getHandle(`upload-${file.split('/')[1]}`)
      .describe();
    assert.deepEqual(
      [type, Math.round((executionTime - startTime) / 3_600_000)],
      ['expireUploadWorkflow', 24],
    );
    await store.temporal.workflow.execute(type, {
      workflowId: `early-${file}`,
      taskQueue: store.env.TEMPORAL_TASK_QUEUE,
      args: [file],
    });
    const { job } = await startImport(store.owner, 'products', { file });
    assert.deepEqual(faults(await ended(store.owner, job.id)), ['NOT_FOUND file']);
  });
});
