import assert from 'node:assert/strict';
import { IMPORT_ACTIONS } from '../../shared/import/kinds.js';
import { PROBLEMS } from '../support/client.js';
import { until } from '../support/until.js';

const NOTES = '{ notes { row message } }';
const JOB = `id status format rows rowsDone products variants taxRates created ${PROBLEMS} refusals ${NOTES} warnings ${NOTES}`;

export const csv = (...lines) => `${lines.join('\n')}\n`;

export const request = ({ url, token }, route, options = {}) =>
  fetch(`${url}${route}`, {
    ...options,
    headers: { ...options.headers, ...(token && { authorization: `Bearer ${token}` }) },
  });

export const send = (client, body, headers) =>
  request(client, '/uploads/imports', { method: 'POST', body, headers });

export async function upload(client, body) {
  const response = await send(client, body);
  assert.equal(response.status, 201);
  return (await response.json()).key;
}

export const startImport = (client, kind, input) =>
  client.ask(
    `mutation ($input: ImportInput!) { ${IMPORT_ACTIONS[kind]}(input: $input) { job { id } ${PROBLEMS} } }`,
    { input },
  );

/** With each note as `row: message`. */
export async function readJob(client, id) {
  const job = await client.ask(`query ($id: ID!) { importJob(id: $id) { ${JOB} } }`, { id });
  const lines = ({ notes }) => notes.map(({ row, message }) => (row ? `${row}: ${message}` : message));
  return { ...job, refusals: lines(job.refusals), warnings: lines(job.warnings) };
}

export const ended = (client, id) =>
  until('the import ends', async () => {
    const job = await readJob(client, id);
    return job.status !== 'RUNNING' && job;
  });

export async function tryImport({ owner }, kind, content, options) {
  const { job, problems } = await startImport(owner, kind, {
    file: await upload(owner, content),
    ...options,
  });
  assert.deepEqual(problems, []);
  return ended(owner, job.id);
}

/** An import that must take every row. */
export async function importAll(store, kind, content, options) {
  const job = await tryImport(store, kind, content, options);
  assert.deepEqual([job.status, job.problems, job.refusals], ['DONE', [], []]);
  return job;
}

export async function exported({ owner }, kind) {
  const response = await request(owner, `/exports/${kind}.csv`);
  assert.equal(response.status, 200);
  return response.text();
}

/** Each variant as `slug sku price`, with the sale price after it where there is one. */
export async function priceList(store) {
  const rows = await store.sql(
    `select concat_ws(' ', slug, sku, amount, sale_amount) as line
     from product join variant on product_id = product.id left join price on variant_id = variant.id
     order by product.position, variant.position`,
  );
  return rows.map(({ line }) => line);
}

/** All that the store holds of its catalogue and rates, but for generated ids. */
export async function contents(store) {
  const products = await store.sql(
    `select to_jsonb(product) - 'id' - 'position' as product, to_jsonb(variant) - 'id' - 'product_id' as variant,
       (select jsonb_agg(to_jsonb(price) - 'variant_id' order by currency) from price where variant_id = variant.id) as prices,
       (select jsonb_object_agg(warehouse, on_hand) from stock_level where variant_id = variant.id) as stock
     from product left join variant on product_id = product.id order by product.position, variant.position`,
  );
  return { products, rates: await store.sql('select * from tax_rate order by code') };
}

export const empty = (store) => store.sql('truncate product, tax_rate cascade');
