import type { IncomingMessage, ServerResponse } from 'node:http';
import type { ProblemCode } from '../problems.js';

/**
 * What a process tells its metrics and traces. It has no observer while both are off. Every text becomes a label
 * or goes into a span, so it must come from a short list, and never from a client.
 */
export interface Observer {
  request(route: string, request: IncomingMessage, response: ServerResponse, handle: () => void): void;
  /** `operation` is a field of the schema, as in `mutation checkout`. */
  operationEnded(operation: string, outcome: string, seconds: number): void;
  strategyCall<T>(kind: string, strategy: string, call: () => Promise<T>): Promise<T>;
  checkoutEnded(outcome: 'placed' | 'failed', problem?: ProblemCode): void;
  paymentTried(gateway: string, type: string, outcome: string): void;
}
