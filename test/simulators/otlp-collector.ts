// Takes traces as OTLP's JSON over HTTP.
import { Simulator } from './server.js';

const ROUTE = 'POST /v1/traces';

const byKey = (attributes) =>
  Object.fromEntries(attributes.map(({ key, value }) => [key, Object.values(value)[0]]));

export class Collector extends Simulator {
  constructor() {
    super({ [ROUTE]: () => ({ json: {} }) });
  }

  get spans() {
    return this.requestsTo(ROUTE)
      .flatMap(({ json }) => json.resourceSpans)
      .flatMap(({ resource, scopeSpans }) =>
        scopeSpans
          .flatMap(({ spans }) => spans)
          .map((span) => ({
            ...span,
            attributes: byKey(span.attributes),
            service: byKey(resource.attributes)['service.name'],
          })),
      );
  }

  /** The span and those above it in its trace, from the top. It ends early where one has not arrived. */
  chainTo(span) {
    const parent = this.spans.find(
      ({ traceId, spanId }) => traceId === span.traceId && spanId === span.parentSpanId,
    );
    return [...(parent ? this.chainTo(parent) : []), span];
  }
}
