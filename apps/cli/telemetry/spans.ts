import {
  context,
  propagation,
  ROOT_CONTEXT,
  SpanStatusCode,
  trace,
  type Context,
  type Span,
  type SpanOptions,
} from '@opentelemetry/api';
import { ApplicationFailure } from '@temporalio/common';

const ANSWERS = ['Refusal', 'WorkflowExecutionAlreadyStartedError'];

export const tracer = trace.getTracer('pawl');

/** Only `traceparent` is taken up: `tracestate` and `baggage` are a client's own text. */
export const contextOf = (traceparent: unknown): Context =>
  propagation.extract(ROOT_CONTEXT, { traceparent });

export function activeTraceparent(): string {
  const carrier = { traceparent: '' };
  propagation.inject(context.active(), carrier);
  return carrier.traceparent;
}

export function logFieldsOf(span: Span | undefined): object {
  const ids = span?.spanContext();
  return ids ? { trace_id: ids.traceId, span_id: ids.spanId } : {};
}

export function markFailed(span: Span, type: string): void {
  span.setAttribute('error.type', type).setStatus({ code: SpanStatusCode.ERROR });
}

/** An error's message can quote a buyer or a secret, so a span gets only its type. A refusal is no failure. */
export const inSpan = <T>(
  name: string,
  options: SpanOptions,
  work: (span: Span) => Promise<T>,
  parent = context.active(),
): Promise<T> =>
  tracer.startActiveSpan(name, options, parent, async (span) => {
    try {
      return await work(span);
    } catch (error) {
      const type =
        (error instanceof ApplicationFailure && error.type) ||
        (error instanceof Error ? error.name : 'Error');
      if (ANSWERS.includes(type)) span.setAttribute('pawl.refused', true);
      else markFailed(span, type);
      throw error;
    } finally {
      span.end();
    }
  });
