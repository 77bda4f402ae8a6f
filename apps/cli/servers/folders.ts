import { access, constants, mkdir } from 'node:fs/promises';
import { SetupError } from '../../../shared/setup-error.js';

export async function requireWritableFolder(dir: string, hint = 'choose another folder'): Promise<void> {
  try {
    await mkdir(dir, { recursive: true, mode: 0o700 });
    await access(dir, constants.W_OK | constants.X_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new SetupError(`Cannot write to the folder ${dir} (${code}): make it writable, or ${hint}.`);
  }
}
