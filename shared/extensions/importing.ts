import { existsSync } from 'node:fs';
import { createRequire, register } from 'node:module';

/** Pawl's own sources run under a loader that does all this already. */
let isPrepared = import.meta.url.endsWith('.ts');

function pawlSeenFrom(file: string): string | undefined {
  try {
    return createRequire(file).resolve('pawl/package.json');
  } catch {
    return undefined;
  }
}

// TypeScript names a file by the .js that it would become, so one that is missing may be TypeScript too.
const needsHelp = (file: string): boolean =>
  /\.m?ts$/.test(file) || !existsSync(file) || pawlSeenFrom(file) !== pawlSeenFrom(import.meta.url);

/**
 * Lets Node import these files where they are TypeScript, or would not find this Pawl, as with a global install.
 * The hooks slow every later import, so a project that needs neither goes without.
 */
export function prepareToImport(files: string[]): void {
  if (isPrepared || !files.some(needsHelp)) return;
  isPrepared = true;
  register('./import-hooks.js', import.meta.url);
}
