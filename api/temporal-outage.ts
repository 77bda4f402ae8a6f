import type { Client } from '@temporalio/client';
import { GRPC, grpcCodeOf } from '../shared/runtime/grpc.js';

const SUSPECT_AFTER_MS = 500;

/** One look at a time serves every slow call. It gives its error, if there is one. */
const looks = new WeakMap<Client, Promise<Error | undefined>>();

function look(client: Client): Promise<Error | undefined> {
  if (!looks.has(client)) {
    const asked = client.workflowService.getSystemInfo({});
    looks.set(
      client,
      asked
        .then(
          () => undefined,
          (error: Error) => error,
        )
        .finally(() => looks.delete(client)),
    );
  }
  return looks.get(client)!;
}

/** A worker's connection tries for ten seconds, whatever the deadline. So where its call is slow, `client` looks for an outage. */
export function unlessTemporalIsDown<T>(client: Client, call: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const suspicion = setTimeout(() => {
      void look(client).then((error) => error && grpcCodeOf(error) === GRPC.unavailable && reject(error));
    }, SUSPECT_AFTER_MS);
    void call.then(resolve, reject).finally(() => clearTimeout(suspicion));
  });
}
