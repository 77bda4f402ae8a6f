import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { cacheFolder } from '../servers/folders.js';

export interface Bundle {
  code: string;
  /** The files that went into it and that its key does not cover, from the working directory. */
  sources: string[];
}

export function digestOf(texts: Array<string | Buffer>): string {
  const hash = createHash('sha256');
  for (const text of texts) hash.update(text).update('\0');
  return hash.digest('hex').slice(0, 24);
}

const contentsOf = (files: string[]) =>
  digestOf(files.map((file) => (existsSync(file) ? readFileSync(file) : '')));

/** Gives the code that is kept under the key, unless one of its sources has changed. */
export async function cachedBundle(key: string, build: () => Promise<Bundle>): Promise<string> {
  const file = path.join(cacheFolder(), 'workflows', `${key}.json`);
  if (existsSync(file)) {
    const kept = JSON.parse(readFileSync(file, 'utf8')) as Bundle & { digest: string };
    if (kept.digest === contentsOf(kept.sources)) return kept.code;
  }
  const bundle = await build();
  try {
    const draft = `${file}.${randomUUID()}`;
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(draft, JSON.stringify({ ...bundle, digest: contentsOf(bundle.sources) }));
    renameSync(draft, file);
  } catch {
    // On a read-only file system every start bundles anew.
  }
  return bundle.code;
}
