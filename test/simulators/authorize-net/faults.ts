import type { ServerResponse } from 'node:http';
import { type ApiRequest, isRequestName } from './api.js';
import { failure } from './payments.js';
import { seededRandom } from './random.js';
import { messages } from './replies.js';

const TRANSACTION_TYPE = /^(authOnly|authCapture|priorAuthCapture|void|refund)Transaction$/;

interface Exchange {
  response: ServerResponse;
  /** Acts on the request, and gives the reply that it deserves. */
  process: () => object;
  afterDelay: (action: () => void) => void;
}

export function reply(response: ServerResponse, body: object): void {
  response.writeHead(200, { 'content-type': 'application/json; charset=utf-8' });
  response.end(`\uFEFF${JSON.stringify(body)}`);
}

/** Where a mode leaves the outcome unknown to the caller, it mostly takes the worse case: it was processed. */
const MODES = {
  'drop-request': ({ response }) => response.destroy(),
  'drop-reply': ({ response, process }) => {
    process();
    response.destroy();
  },
  delay: ({ response, process, afterDelay }) => {
    const body = process();
    afterDelay(() => reply(response, body));
  },
  late: ({ response, process, afterDelay }) => {
    response.destroy();
    afterDelay(process);
  },
  'http-500': ({ response, process }) => {
    process();
    response.writeHead(500).end('Internal Server Error');
  },
  garbage: ({ response, process }) => {
    response.writeHead(200).end(JSON.stringify(process()).slice(0, -10));
  },
  'processor-timeout': ({ response, process }) => {
    process();
    reply(response, failure(120));
  },
  busy: ({ response }) => reply(response, messages('E00053')),
  refuse: ({ response }) => reply(response, messages('E00008')),
} satisfies Record<string, (exchange: Exchange) => unknown>;

export type FaultMode = keyof typeof MODES;

export interface Fault {
  /** A request name or a transactionType. */
  request: string;
  mode: FaultMode;
  /** Once unless given. Infinity lasts until the faults are cleared. */
  times?: number;
  /** For `delay` and `late`. */
  ms?: number;
}

export class Faults {
  lossRate = 0;
  #planned: Array<Required<Fault>> = [];
  readonly #timers = new Set<NodeJS.Timeout>();
  readonly #random: () => number;

  constructor(seed: number | string) {
    this.#random = seededRandom(seed, 'lost replies');
  }

  /** A misspelt fault would never strike, and its test would pass for nothing. */
  plan({ request, mode, times = 1, ms = 1000 }: Fault): void {
    if (!isRequestName(request) && !TRANSACTION_TYPE.test(request))
      throw new Error(`Unknown request ${request}`);
    if (!Object.hasOwn(MODES, mode)) throw new Error(`Unknown fault mode ${mode}`);
    this.#planned.push({ request, mode, times, ms });
  }

  /** Answers the request, badly where a fault is due, and names that fault. */
  serve(request: ApiRequest, response: ServerResponse, process: () => object): FaultMode | undefined {
    const fault = this.#planned.find(
      (planned) => planned.times > 0 && [request.name, request.transactionType].includes(planned.request),
    );
    if (fault) fault.times--;
    const mode =
      fault?.mode ?? (this.lossRate > 0 && this.#random() < this.lossRate ? 'drop-reply' : undefined);

    const afterDelay = (action: () => void) => this.#timers.add(setTimeout(action, fault?.ms));
    if (mode) MODES[mode]({ response, process, afterDelay });
    else reply(response, process());
    return mode;
  }

  /** Requests that are already delayed or late still run their course. */
  clear(): void {
    this.#planned = [];
    this.lossRate = 0;
  }

  cancelPending(): void {
    this.#timers.forEach(clearTimeout);
  }
}
