import { randomBytes } from 'node:crypto';
import { rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { newToken } from '../../../shared/auth/secrets.js';
import { readEnvFile, writeEnvFile } from '../env-file.js';

const MAX_LOG_BYTES = 50_000_000;

/** What `pawl dev` must remember between starts. */
export interface DevState {
  PAWL_SECRET: string;
  POSTGRES_PASSWORD: string;
  PAWL_TOKEN: string;
  CODEC_TOKEN: string;
  /** `wanted` until the demo store is applied, so that a start that was cut short tries again. */
  DEMO: 'wanted' | 'applied' | 'none';
}

export const saveState = (folder: string, state: DevState): void =>
  writeEnvFile(path.join(folder, 'state'), { ...state });

export function loadState(folder: string, { empty }: { empty: boolean }): DevState {
  const state: DevState = {
    PAWL_SECRET: randomBytes(32).toString('hex'),
    POSTGRES_PASSWORD: randomBytes(16).toString('hex'),
    PAWL_TOKEN: newToken('key').token,
    CODEC_TOKEN: newToken('key').token,
    DEMO: empty ? 'none' : 'wanted',
    ...readEnvFile(path.join(folder, 'state')),
  };
  saveState(folder, state);
  return state;
}

/** The path of a log, which starts afresh where it has grown large. */
export function logFile(folder: string, name: string): string {
  const file = path.join(folder, `${name}.log`);
  if ((statSync(file, { throwIfNoEntry: false })?.size ?? 0) > MAX_LOG_BYTES) rmSync(file);
  return file;
}
