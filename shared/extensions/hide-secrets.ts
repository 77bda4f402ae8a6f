import type { Settings } from '../strategies/context.js';
import { secretKeys } from './config.js';
import type { Manifest } from './definition.js';

export const textsIn = (value: unknown): string[] =>
  typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(textsIn);

/** A vendor or its SDK may put the credentials in an error's message. */
export function withoutSecrets(text: string, { config_schema }: Manifest, config: Settings): string {
  const secrets = textsIn((config_schema ? secretKeys(config_schema) : []).map((key) => config[key]));
  return secrets.filter(Boolean).reduce((rest, secret) => rest.replaceAll(secret, '[hidden]'), text);
}
