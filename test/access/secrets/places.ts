import { logLines } from '../../support/logs.js';
import { until } from '../../support/until.js';
import { allRows } from '../rows.js';

/** Every payload within a history. */
function payloadsIn(value) {
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return [];
  return value.metadata?.encoding ? [value] : Object.values(value).flatMap(payloadsIn);
}

const base64 = (bytes) => Buffer.from(bytes ?? []).toString('base64');
const asJson = ({ metadata, data }) => ({
  metadata: { encoding: base64(metadata.encoding) },
  data: base64(data),
});

export const decode = (store, route, token, payloads) =>
  fetch(`${store.api.url}${route}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) },
    body: JSON.stringify({ payloads: payloads.map(asJson) }),
  });

export async function findWorkflows(store, filter) {
  const query = `TaskQueue = '${store.env.TEMPORAL_TASK_QUEUE}' and ${filter}`;
  const found = [];
  for await (const workflow of store.temporal.workflow.list({ query })) found.push(workflow);
  return found;
}

/** The text of each place where a secret could end up, and the histories' encrypted payloads. */
export async function readPlaces({ store, order, replies }) {
  const find = (filter) => findWorkflows(store, filter);
  await until('the order and the failed command are listed as ended', async () => {
    const ended = await find(`ExecutionStatus = 'Completed' and OrderNumber = '${order.number}'`);
    return ended.length === 2 && (await find("ExecutionStatus = 'Failed'")).length > 0;
  });
  const workflows = await find("WorkflowType != ''");
  const histories = await Promise.all(
    workflows.map(({ workflowId, runId }) =>
      store.temporal.workflow.getHandle(workflowId, runId).fetchHistory(),
    ),
  );
  const payloads = payloadsIn(histories);
  const decrypted = await (await decode(store, '/codec/decode', store.owner.token, payloads)).json();
  const places = {
    'the log': logLines.join(''),
    'the stored histories': histories
      .map((history) => Buffer.from(history.constructor.encode(history).finish()))
      .join(),
    'the decrypted histories': decrypted.payloads.map(({ data }) => Buffer.from(data, 'base64')).join('\n'),
    'the search attributes': JSON.stringify(
      workflows.map(({ workflowId, searchAttributes }) => [workflowId, searchAttributes]),
    ),
    'the tables': (await allRows(store)).join('\n'),
    'the replies': JSON.stringify(replies),
  };
  return { places, payloads };
}
