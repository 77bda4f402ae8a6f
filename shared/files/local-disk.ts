import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { FileStorageStrategy } from '../strategies/files.js';

export const localDisk = (folder: string): FileStorageStrategy => ({
  name: 'local',
  async put({ path, content }) {
    const file = join(folder, path);
    await mkdir(dirname(file), { recursive: true, mode: 0o700 });
    await writeFile(file, content, { mode: 0o600, flush: true });
  },
  get: (path) =>
    readFile(join(folder, path)).catch((error: NodeJS.ErrnoException) => {
      if (error.code === 'ENOENT') return undefined;
      throw error;
    }),
  delete: (path) => rm(join(folder, path), { force: true }),
});
