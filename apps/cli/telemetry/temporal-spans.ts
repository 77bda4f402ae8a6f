import { ROOT_CONTEXT, SpanKind, trace, type Span } from '@opentelemetry/api';
import type { WorkflowClientInterceptor } from '@temporalio/client';
import { defaultPayloadConverter, type Headers } from '@temporalio/common';
import type { ActivityInterceptorsFactory } from '@temporalio/worker';
import { TRACE_HEADER, type TraceHeader } from '../../../shared/trace-header.js';
import { activeTraceparent, contextOf, inSpan, logFieldsOf } from './spans.js';

/** An order may wake weeks after its checkout, and a tracing backend has closed that trace by then. */
const TRACE_LASTS_MS = 3_600_000;

// A workflow's id stays out of spans: that of a cart or a checkout is all that a guest needs to read it.
const RUN_ID = 'temporal.run_id';

function traced(headers: Headers): Headers {
  const header: TraceHeader = { traceparent: activeTraceparent(), sentAt: Date.now() };
  return { ...headers, [TRACE_HEADER]: defaultPayloadConverter.toPayload(header) };
}

function send<T>(name: string, call: () => Promise<T>, runIdOf?: (result: T) => string | undefined) {
  return inSpan(name, { kind: SpanKind.PRODUCER }, async (span) => {
    const result = await call();
    span.setAttributes({ [RUN_ID]: runIdOf?.(result) });
    return result;
  });
}

/** Workflow code makes no spans. The span of the call that set it going is the parent of its activities. */
export const clientSpans: WorkflowClientInterceptor = {
  startWithDetails: (input, next) =>
    send(
      `start ${input.workflowType}`,
      () => next({ ...input, headers: traced(input.headers) }),
      ({ runId }) => runId,
    ),
  startUpdate: (input, next) =>
    send(
      `update ${input.updateName}`,
      () => next({ ...input, headers: traced(input.headers) }),
      ({ workflowRunId }) => workflowRunId,
    ),
  startUpdateWithStart: (input, next) =>
    send(
      `update ${input.updateName}`,
      () =>
        next({
          ...input,
          workflowStartHeaders: traced(input.workflowStartHeaders),
          updateHeaders: traced(input.updateHeaders),
        }),
      ({ workflowExecution }) => workflowExecution.runId,
    ),
  signal: (input, next) =>
    send(`signal ${input.signalName}`, () => next({ ...input, headers: traced(input.headers) })),
  signalWithStart: (input, next) =>
    send(
      `signal ${input.signalName}`,
      () => next({ ...input, headers: traced(input.headers) }),
      (runId) => runId,
    ),
};

/** A late step starts a trace of its own, with a link to its cause. */
function originOf(headers: Headers) {
  const payload = headers[TRACE_HEADER];
  if (!payload) return { parent: ROOT_CONTEXT };
  const { traceparent, sentAt } = defaultPayloadConverter.fromPayload<TraceHeader>(payload);
  const parent = contextOf(traceparent);
  const cause = trace.getSpanContext(parent);
  const isLate = cause && Date.now() - sentAt > TRACE_LASTS_MS;
  return isLate ? { parent: ROOT_CONTEXT, links: [{ context: cause }] } : { parent };
}

export const activitySpans: ActivityInterceptorsFactory = ({ info }) => {
  let own: Span | undefined;
  return {
    inbound: {
      execute(input, next) {
        const { parent, links } = originOf(input.headers);
        const attributes = {
          [RUN_ID]: info.workflowExecution?.runId,
          'temporal.workflow_type': info.workflowType,
          'temporal.attempt': info.attempt,
          'temporal.local': info.isLocal,
        };
        const work = (span: Span) => {
          own = span;
          return next(input);
        };
        return inSpan(
          `activity ${info.activityType}`,
          { kind: SpanKind.CONSUMER, attributes, links },
          work,
          parent,
        );
      },
    },
    // The SDK logs a failure after the span has ended.
    outbound: { getLogAttributes: (input, next) => next({ ...input, ...logFieldsOf(own) }) },
  };
};
