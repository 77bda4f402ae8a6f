import { z } from 'zod';
import type { Environment } from '../../../shared/runtime/config.js';
import { SetupError } from '../../../shared/setup-error.js';

export interface Collector {
  host: string;
  protocol: 'http/protobuf' | 'http/json';
}

/** Where traces go, or nothing where tracing is off. OpenTelemetry's own code reads its other settings. */
export function readCollector(env: Environment): Collector | undefined {
  const given = (setting: string) =>
    [`OTEL_EXPORTER_OTLP_TRACES_${setting}`, `OTEL_EXPORTER_OTLP_${setting}`].find((name) => env[name]);
  const endpoint = given('ENDPOINT');
  if (!endpoint || env.OTEL_SDK_DISABLED?.toLowerCase() === 'true' || env.OTEL_TRACES_EXPORTER === 'none')
    return undefined;

  // The exporter would fall back to its default address.
  const url = z.url({ protocol: /^https?$/ }).safeParse(env[endpoint]).data;
  if (!url) throw new SetupError(`${endpoint} is not valid. Set it to a URL like http://collector:4318.`);
  const setting = given('PROTOCOL');
  const protocol = setting ? env[setting] : 'http/protobuf';
  if (protocol !== 'http/protobuf' && protocol !== 'http/json')
    throw new SetupError(`${setting} is not valid. Set it to http/protobuf or http/json.`);
  return { host: new URL(url).host, protocol };
}
