import type { Problem } from './api';

// Not randomUUID, which a page that is served without TLS lacks.
export const newKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

/**
 * Sends with one key until there is an outcome, so that a repeat after a lost answer does nothing twice. The API keeps
 * a refusal under its key too, so what is sent after one gets a new key.
 */
export function keyedSender() {
  let key = newKey();
  return async <Result extends { problems: Problem[] }>(
    send: (idempotencyKey: string) => Promise<Result>,
  ) => {
    const result = await send(key);
    if (!result.problems.some(({ code }) => code === 'IDEMPOTENCY_CONFLICT')) key = newKey();
    return result;
  };
}
