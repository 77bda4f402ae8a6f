import { parse as parseYaml } from 'yaml';
import { SetupError } from '../../../shared/setup-error.js';
import type { Section } from '../../../shared/store/store-file.js';
import { readUserFile } from '../user-file.js';

export type Content = Partial<Record<Section, unknown[]>>;

function decode(bytes: Buffer): string {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.subarray(0, 2).toString('hex')] ?? 'utf-8';
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

export async function readStoreFile(file: string): Promise<Content> {
  const bytes = await readUserFile(file);
  try {
    const text = decode(bytes);
    return ((/\.json$/i.test(file) ? JSON.parse(text) : parseYaml(text, { merge: true })) ?? {}) as Content;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause =
      code === 'ERR_ENCODING_INVALID_ENCODED_DATA'
        ? 'it is not UTF-8. Save it as UTF-8.'
        : message.split('\n')[0]?.replace(/:$/, '.');
    throw new SetupError(`Cannot read ${file}: ${cause}`);
  }
}
