/** The Temporal header that carries a trace from a client, through a workflow, to its activities. It is not encrypted. */
export const TRACE_HEADER = 'pawl-trace';

export interface TraceHeader {
  /** In W3C's format. */
  traceparent: string;
  sentAt: number;
}
