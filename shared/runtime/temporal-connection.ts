import { readFileSync } from 'node:fs';
import { createSecureContext } from 'node:tls';
import type { TLSConfig } from '@temporalio/client';
import { messageOf } from '../errors.js';
import { SetupError } from '../setup-error.js';
import type { Config } from './config.js';

interface TemporalConnection {
  address: string;
  tls: TLSConfig | false;
  apiKey?: string;
}

function readPem(config: Config, part: 'SERVER_CA_CERT' | 'CLIENT_CERT' | 'CLIENT_KEY'): Buffer | undefined {
  const name = `TEMPORAL_TLS_${part}` as const;
  const [file, data] = [config[`${name}_PATH`], config[`${name}_DATA`]];
  if (file && data) throw new SetupError(`${name}_PATH and ${name}_DATA are both set. Keep one.`);
  let pem = data;
  try {
    if (file) pem = readFileSync(file, 'utf8');
  } catch (error) {
    throw new SetupError(`Cannot read the file at ${name}_PATH (${(error as NodeJS.ErrnoException).code}).`);
  }
  if (pem?.includes('-----BEGIN ') === false)
    throw new SetupError(`${name}_${file ? 'PATH' : 'DATA'} is not valid. Give it in PEM form.`);
  return pem ? Buffer.from(pem) : undefined;
}

function clientCertPair(config: Config): TLSConfig['clientCertPair'] {
  const [crt, key] = [readPem(config, 'CLIENT_CERT'), readPem(config, 'CLIENT_KEY')];
  if (!crt && !key) return undefined;
  const mend = 'Check TEMPORAL_TLS_CLIENT_CERT_PATH and TEMPORAL_TLS_CLIENT_KEY_PATH, or their _DATA.';
  if (!crt || !key) throw new SetupError(`A client certificate and its key go together. ${mend}`);
  try {
    createSecureContext({ cert: crt, key });
  } catch (error) {
    throw new SetupError(`The client certificate cannot be used (${messageOf(error)}). ${mend}`);
  }
  return { crt, key };
}

/** The options of every connection to Temporal. As in its own tools, a key or any TLS setting turns TLS on. */
export function temporalConnection(config: Config): TemporalConnection {
  const { TEMPORAL_ADDRESS: address, TEMPORAL_API_KEY: apiKey } = config;
  const tls = {
    serverNameOverride: config.TEMPORAL_TLS_SERVER_NAME,
    serverRootCACertificate: readPem(config, 'SERVER_CA_CERT'),
    clientCertPair: clientCertPair(config),
  };
  const isOn = config.TEMPORAL_TLS ?? [apiKey, ...Object.values(tls)].some(Boolean);
  return { address, apiKey, tls: isOn && tls };
}
