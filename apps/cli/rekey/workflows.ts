import type { Payload } from '@temporalio/common';
import { EncryptionCodec, isEncrypted } from '../../../shared/runtime/codec.js';
import type { Engine } from '../../../shared/runtime/engine.js';

const PAGE_SIZE = 25;

export interface OldWorkflow {
  type: string;
  workflowId: string;
}

function* payloadsIn(node: unknown): Generator<Payload & { data: Uint8Array }> {
  if (typeof node !== 'object' || node === null || node instanceof Uint8Array) return;
  if (isEncrypted(node)) yield node;
  else for (const child of Object.values(node)) yield* payloadsIn(child);
}

/** A payload of the new secret's can still carry a text that the old one sealed, such as an extension's token. */
async function needsFallback({ temporal, keys }: Engine, workflowId: string): Promise<boolean> {
  const handle = temporal.workflow.getHandle(workflowId);
  const payloads = [...payloadsIn(await handle.fetchHistory())];
  const isOld =
    payloads.some(({ data }) => !keys.payloads.isCurrent(data)) ||
    (await new EncryptionCodec(keys.payloads).decode(payloads))
      .map(({ data }) => Buffer.from(data ?? []).toString())
      .some((text) => keys.resealWithin(text) !== text);
  // Temporal's list lags, so the workflow may have ended.
  return isOld && (await handle.describe()).status.name === 'RUNNING';
}

/** The store's running workflows that cannot be replayed without a fallback secret. A history cannot be rewritten. */
export async function oldWorkflows(engine: Engine): Promise<OldWorkflow[]> {
  const { TEMPORAL_NAMESPACE: namespace, TEMPORAL_TASK_QUEUE: taskQueue } = engine.config;
  const query = `TaskQueue = ${JSON.stringify(taskQueue)} and ExecutionStatus = 'Running'`;
  const found: OldWorkflow[] = [];
  let nextPageToken: Uint8Array | undefined;
  do {
    // The client's own list would decrypt each memo.
    const request = { namespace, query, pageSize: PAGE_SIZE, nextPageToken };
    const page = await engine.temporal.workflowService.listWorkflowExecutions(request);
    await Promise.all(
      page.executions.map(async ({ execution, type }) => {
        const workflowId = execution!.workflowId!;
        if (await needsFallback(engine, workflowId)) found.push({ type: type!.name!, workflowId });
      }),
    );
    ({ nextPageToken } = page);
  } while (nextPageToken?.length);
  return found;
}
