// Node's module hooks for extensions. They run on a thread of their own: see importing.ts.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import type { LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';

const PAWL_EXPORT = /^pawl\/(extension|workflow)$/;
const SCRIPT_PATH = /^(\.\.?\/|file:).*\.m?js$/;

export const resolve: ResolveHook = (specifier, context, next) => {
  // Another copy of Pawl would have error classes that this one does not know.
  if (PAWL_EXPORT.test(specifier)) return next(specifier, { ...context, parentURL: import.meta.url });
  if (!SCRIPT_PATH.test(specifier) || !context.parentURL?.startsWith('file:'))
    return next(specifier, context);
  const script = new URL(specifier, context.parentURL);
  const source = new URL(script.href.replace(/js$/, 'ts'));
  return next(!existsSync(script) && existsSync(source) ? source.href : specifier, context);
};

export const load: LoadHook = async (url, context, next) => {
  if (!/^file:.*\.m?ts$/.test(url)) return next(url, context);
  const { transform } = await import('@swc/core');
  const filename = fileURLToPath(url);
  const { code } = await transform(await readFile(filename, 'utf8'), {
    filename,
    swcrc: false,
    sourceMaps: 'inline',
    jsc: { parser: { syntax: 'typescript' }, target: 'es2022', experimental: { keepImportAttributes: true } },
  });
  return { format: 'module', source: code, shortCircuit: true };
};
