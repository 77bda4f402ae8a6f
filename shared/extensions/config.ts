import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { parseInput } from '../input/parse.js';
import { problem, refuseIfAny } from '../problems.js';
import type { Keys } from '../runtime/keys.js';
import type { Settings } from '../strategies/context.js';

// Settings of extensions, gateways and calculators: how they are merged, checked, encrypted and shown.

interface Sealed {
  $sealed: string;
}

const isSealed = (value: unknown): value is Sealed =>
  typeof value === 'object' && value !== null && '$sealed' in value;

const mapValues = (config: Settings, map: (value: unknown, key: string) => unknown): Settings =>
  Object.fromEntries(Object.entries(config).map(([key, value]) => [key, map(value, key)]));

/** Zod leaves out the default of whatever it transforms, since that is an output. Most are good as an input too. */
function restoreDefault({
  zodSchema,
  jsonSchema,
}: {
  zodSchema: unknown;
  jsonSchema: { default?: unknown };
}) {
  if (!(zodSchema instanceof z.ZodDefault)) return;
  const { innerType, defaultValue } = zodSchema.def;
  if (isDeepStrictEqual(z.safeParse(innerType, defaultValue).data, defaultValue))
    jsonSchema.default = defaultValue;
}

export const jsonSchemaOf = (schema: z.ZodType, io: 'input' | 'output' = 'input') =>
  z.toJSONSchema(schema, { io, unrepresentable: 'any', override: restoreDefault });

/** A setting counts as secret when any part of it is. */
export const secretKeys = (schema: z.ZodObject): string[] =>
  Object.entries<z.ZodType>(schema.shape)
    .filter(([, field]) =>
      JSON.stringify([jsonSchemaOf(field), jsonSchemaOf(field, 'output')]).includes('"secret":true'),
    )
    .map(([key]) => key);

/** Encrypts the named settings, or all of them. */
export const sealConfig = (config: Settings, keys: Keys, only?: string[]): Settings =>
  mapValues(config, (value, key) =>
    (only?.includes(key) ?? true) ? { $sealed: keys.sealText(JSON.stringify(value)) } : value,
  );

export const openConfig = (config: Settings, keys: Keys): Settings =>
  mapValues(config, (value) => (isSealed(value) ? JSON.parse(keys.openText(value.$sealed)) : value));

const ADDRESS_KEY = /(^|_)(url|endpoint|host)$|[a-z](Url|Endpoint|Host)$/;

/** Otherwise whoever may edit an address could have a secret that they may not read sent to their own host. */
function assertSecretsStayPut(before: Settings, after: Settings, keptSecrets: string[]): void {
  const moved = Object.keys({ ...before, ...after }).find(
    (key) => ADDRESS_KEY.test(key) && !isDeepStrictEqual(before[key], after[key]),
  );
  if (!moved) return;
  const message = `Must be given again when ${moved} changes, so that a stored secret goes to no new address.`;
  refuseIfAny(keptSecrets.filter((key) => key in after).map((key) => problem('INVALID_INPUT', message, key)));
}

/** Lays changes over stored settings, where null removes one, checks the whole and encrypts its secrets. */
export function mergeConfig(schema: z.ZodObject, stored: Settings, changes: Settings, keys: Keys): Settings {
  const before = openConfig(stored, keys);
  const kept = Object.entries(before).filter(([key]) => key in schema.shape);
  const merged = { ...Object.fromEntries(kept), ...openConfig(changes, keys) };
  const config = Object.fromEntries(Object.entries(merged).filter(([, value]) => value !== null));
  parseInput(schema.strict(), config);
  // A method that moves to another gateway or calculator must not reveal what the last one kept secret.
  const untouched = showConfig(stored).secretsSet.filter((key) => !Object.hasOwn(changes, key));
  assertSecretsStayPut(before, config, untouched);
  return sealConfig(config, keys, [...secretKeys(schema), ...untouched]);
}

/** Stored settings as staff may see them: secrets are only named. */
export function showConfig(stored: Settings): { values: Settings; secretsSet: string[] } {
  const entries = Object.entries(stored);
  return {
    values: Object.fromEntries(entries.filter(([, value]) => !isSealed(value))),
    secretsSet: entries.filter(([, value]) => isSealed(value)).map(([key]) => key),
  };
}
