import { access, constants, mkdir } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { SetupError } from '../../../shared/setup-error.js';

export function cacheFolder(): string {
  const { PAWL_CACHE_DIR, XDG_CACHE_HOME } = process.env;
  return resolve(PAWL_CACHE_DIR || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'pawl'));
}

export async function requireWritableFolder(dir: string, hint = 'choose another folder'): Promise<void> {
  try {
    await mkdir(dir, { recursive: true, mode: 0o700 });
    await access(dir, constants.W_OK | constants.X_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new SetupError(`Cannot write to the folder ${dir} (${code}): make it writable, or ${hint}.`);
  }
}
