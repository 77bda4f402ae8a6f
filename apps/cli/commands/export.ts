import { writeFile } from 'node:fs/promises';
import type { ImportKind } from '../../../shared/import/kinds.js';
import { SetupError } from '../../../shared/setup-error.js';
import { findApi, readAnswer, requestApi } from '../api-client.js';

export async function exportFile(kind: ImportKind, file: string | undefined): Promise<void> {
  const api = findApi();
  const response = await requestApi(api, `/exports/${kind}.csv`);
  if (!response.headers.get('content-type')?.startsWith('text/csv')) await readAnswer(api, response, 'csv');
  // Whole, so that an export that is cut short replaces no earlier one.
  const content = await response.arrayBuffer().catch(() => {
    throw new SetupError('The export was cut short, and nothing was written. Try again.');
  });
  if (file) {
    return writeFile(file, Buffer.from(content)).catch(({ code }: NodeJS.ErrnoException) => {
      throw new SetupError(`Cannot write ${file} (${code}).`);
    });
  }
  // A reader such as `head` may leave early.
  process.stdout.on('error', () => process.exit()).write(Buffer.from(content));
}
