import type { IncomingMessage, ServerResponse } from 'node:http';
import { context, diag, DiagLogLevel, SpanKind, trace, type Span } from '@opentelemetry/api';
import {
  defaultResource,
  detectResources,
  envDetector,
  resourceFromAttributes,
} from '@opentelemetry/resources';
import { BatchSpanProcessor, NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import type { Logger } from 'pino';
import type { Collector } from './otlp-settings.js';
import type { Destination, RequestEnded } from './outgoing-requests.js';
import { contextOf, inSpan, logFieldsOf, markFailed, tracer } from './spans.js';
import { activitySpans, clientSpans } from './temporal-spans.js';

const PROBES = ['/health', '/ready'];

function endRequest(span: Span, status: number | undefined, failsFrom: number): void {
  span.setAttributes({ 'http.response.status_code': status });
  if (!status || status >= failsFrom) markFailed(span, String(status ?? 'no answer'));
  span.end();
}

function request(
  route: string,
  incoming: IncomingMessage,
  response: ServerResponse,
  handle: () => void,
): void {
  if (PROBES.includes(route)) return handle();
  const { method, headers } = incoming;
  const options = {
    kind: SpanKind.SERVER,
    attributes: { 'http.request.method': method, 'http.route': route },
  };
  tracer.startActiveSpan(`${method} ${route}`, options, contextOf(headers.traceparent), (span) => {
    // So that the request's own log line has the trace too.
    context.bind(context.active(), response);
    response.on('close', () => endRequest(span, response.headersSent ? response.statusCode : undefined, 500));
    handle();
  });
}

function operationEnded(operation: string, outcome: string): void {
  const span = trace.getActiveSpan()?.updateName(operation).setAttribute('pawl.outcome', outcome);
  if (span && ['INTERNAL', 'UNAVAILABLE'].includes(outcome)) markFailed(span, outcome);
}

function outgoingRequest({ method, host }: Destination): RequestEnded | undefined {
  if (!trace.getActiveSpan()) return undefined;
  const attributes = { 'http.request.method': method, 'server.address': host };
  const span = tracer.startSpan(`${method} ${host}`, { kind: SpanKind.CLIENT, attributes });
  return (status) => endRequest(span, status, 400);
}

/** Temporal's SDK hands its lines over in batches, when some other span is active. Those of activities bring their ids. */
const withTrace = (entry: object): object =>
  'sdkComponent' in entry ? entry : { ...entry, ...logFieldsOf(trace.getActiveSpan()) };

/** Registers the process's tracer, which extensions reach through `@opentelemetry/api`. */
export async function startTracing({ protocol }: Collector, service: string, logger: Logger) {
  const { OTLPTraceExporter } =
    protocol === 'http/json'
      ? await import('@opentelemetry/exporter-trace-otlp-http')
      : await import('@opentelemetry/exporter-trace-otlp-proto');
  const warn = (reason: string) => logger.warn({ reason }, 'Tracing has a problem');
  diag.setLogger({ error: warn, warn, info: warn, debug: warn, verbose: warn }, DiagLogLevel.WARN);
  const provider = new NodeTracerProvider({
    resource: defaultResource()
      .merge(resourceFromAttributes({ 'service.name': service }))
      .merge(detectResources({ detectors: [envDetector] })),
    spanProcessors: [new BatchSpanProcessor(new OTLPTraceExporter())],
  });
  provider.register();

  return {
    logger: logger.child({}, { formatters: { log: withTrace } }),
    clientInterceptors: { workflow: [clientSpans] },
    activitySpans,
    request,
    operationEnded,
    outgoingRequest,
    strategyCall: <T>(kind: string, strategy: string, call: () => Promise<T>) =>
      inSpan(`${kind} ${strategy}`, {}, call),
    stop: () => provider.shutdown(),
  };
}

export type Tracing = Awaited<ReturnType<typeof startTracing>>;
