import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { parseEnv } from 'node:util';

export const DEFAULT_DATA_FOLDER = '.pawl';

export const readEnvFile = (file: string): Record<string, string | undefined> =>
  existsSync(file) ? { ...parseEnv(readFileSync(file, 'utf8')) } : {};

/** Only its owner can read the file, and nobody sees it half written. */
export function writeEnvFile(file: string, values: Record<string, string>): void {
  const draft = `${file}.draft`;
  const lines = Object.entries(values).map(([key, value]) => `${key}=${value}\n`);
  rmSync(draft, { force: true });
  writeFileSync(draft, lines.join(''), { mode: 0o600, flush: true });
  renameSync(draft, file);
}
