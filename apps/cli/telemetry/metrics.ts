import type { ServerResponse } from 'node:http';
import { collectDefaultMetrics, Counter, Histogram } from 'prom-client';
import type { Observer } from '../../../shared/runtime/observer.js';
import type { Destination, RequestEnded } from './outgoing-requests.js';

const SECONDS = [0.01, 0.025, 0.1, 0.25, 0.5, 1, 2.5, 5, 15];
/** Webhooks go wherever staff point them. */
const MOST_HOSTS = 100;

const counter = <Label extends string>(name: string, help: string, ...labelNames: Label[]) =>
  new Counter({ name, help, labelNames });
const histogram = <Label extends string>(name: string, help: string, ...labelNames: Label[]) =>
  new Histogram({ name, help, labelNames, buckets: SECONDS });

/** What this process counts, in prom-client's own registry. */
export function createMetrics() {
  collectDefaultMetrics();
  const requests = histogram('pawl_http_request_seconds', 'HTTP requests to the API', 'route', 'status');
  const operations = histogram(
    'pawl_graphql_operation_seconds',
    'GraphQL operations',
    'operation',
    'outcome',
  );
  const checkouts = counter('pawl_checkouts_total', 'Checkouts that have ended', 'outcome', 'problem');
  const payments = counter(
    'pawl_payment_operations_total',
    'Tries at a movement of money',
    'gateway',
    'type',
    'outcome',
  );
  const strategies = histogram(
    'pawl_strategy_call_seconds',
    'Calls to strategies',
    'kind',
    'strategy',
    'outcome',
  );
  const vendors = histogram('pawl_vendor_request_seconds', 'HTTP requests to others', 'host', 'status');
  const hosts = new Set<string>();
  checkouts.inc({ outcome: 'placed', problem: '' }, 0);

  const counted: Omit<Observer, 'request'> = {
    operationEnded: (operation, outcome, seconds) => operations.observe({ operation, outcome }, seconds),
    checkoutEnded: (outcome, problem) => checkouts.inc({ outcome, problem: problem ?? '' }),
    paymentTried: (gateway, type, outcome) => payments.inc({ gateway, type, outcome }),
    async strategyCall(kind, strategy, call) {
      const end = strategies.startTimer({ kind, strategy });
      let outcome = 'error';
      try {
        const answer = await call();
        outcome = 'ok';
        return answer;
      } finally {
        end({ outcome });
      }
    },
  };
  return {
    ...counted,
    request(route: string, response: ServerResponse): void {
      const end = requests.startTimer({ route });
      response.on('close', () => end({ status: response.headersSent ? response.statusCode : 'none' }));
    },
    outgoingRequest({ host }: Destination): RequestEnded {
      if (hosts.size < MOST_HOSTS) hosts.add(host);
      const end = vendors.startTimer({ host: hosts.has(host) ? host : 'other' });
      return (status) => end({ status: status ? `${Math.floor(status / 100)}xx` : 'none' });
    },
  };
}
