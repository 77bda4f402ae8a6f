import type { z } from 'zod';
import type { Settings } from '../strategies/context.js';
import { secretKeys } from './config.js';

// A vendor or its SDK may repeat the credentials in an error, and errors go to logs, histories and staff.

export const textsIn = (value: unknown): string[] =>
  typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(textsIn);

export const secretsIn = (schema: z.ZodObject | undefined, config: Settings): string[] =>
  textsIn((schema ? secretKeys(schema) : []).map((key) => config[key])).filter(Boolean);

const withoutSecrets = (text: string, secrets: string[]): string =>
  secrets.reduce((rest, secret) => rest.replaceAll(secret, '[hidden]'), text);

/** Changes the error and its causes in place, so that each keeps its class. */
export function hideInError(thrown: unknown, secrets: string[]): unknown {
  if (typeof thrown === 'string') return withoutSecrets(thrown, secrets);
  const seen = new Set<Error>();
  for (let error = thrown; error instanceof Error && !seen.has(error); error = error.cause) {
    seen.add(error);
    for (const key of ['stack', 'message'] as const)
      Reflect.defineProperty(error, key, {
        value: withoutSecrets(error[key] ?? '', secrets),
        writable: true,
      });
  }
  return thrown;
}

/** A strategy's answer passes on a vendor's words as its `message` or `reason`. */
export function hideInAnswer<T>(answer: T, secrets: () => string[]): T {
  return ['message', 'reason'].reduce((rest, key) => {
    const said = (rest as Settings | undefined)?.[key];
    return said ? { ...rest, [key]: hideInError(said, secrets()) } : rest;
  }, answer);
}
