import { readFile } from 'node:fs/promises';
import { SetupError } from '../../shared/setup-error.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'this user may not read it',
};

/** A file that was named on the command line. */
export const readUserFile = (file: string): Promise<Buffer<ArrayBuffer>> =>
  readFile(file).catch(({ code = '' }: NodeJS.ErrnoException) => {
    throw new SetupError(`Cannot read ${file}: ${CAUSES[code] ?? code}.`);
  });
