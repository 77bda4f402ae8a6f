import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  bundleWorkflowCode,
  DefaultLogger,
  type BundleOptions,
  type WorkflowBundle,
} from '@temporalio/worker';
import { messageOf } from '../../../shared/errors.js';
import type { Extension } from '../../../shared/extensions/definition.js';
import { FAILURE_CONVERTER_PATH } from '../../../shared/runtime/data-converter.js';
import { SetupError } from '../../../shared/setup-error.js';
import { cachedBundle, digestOf, type Bundle } from './bundle-cache.js';

const ROOT = fileURLToPath(new URL('../../../', import.meta.url));
const SUFFIX = path.extname(import.meta.url);
const CORE_FOLDERS = ['workflows', 'shared'].map((folder) => path.join(ROOT, folder, path.sep));
const SDK = path.dirname(createRequire(import.meta.url).resolve('@temporalio/workflow/package.json'));

interface WorkflowModule {
  extension: string;
  file: string;
}

const coreFile = (name: string) => path.join(ROOT, 'workflows', `${name}${SUFFIX}`);

function fingerprint(modules: WorkflowModule[], interceptors: string[]): string {
  const core = CORE_FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith(SUFFIX))
      .sort()
      .flatMap((name) => [name, readFileSync(path.join(folder, name))]),
  );
  const added = modules.flatMap(({ extension, file }) => [extension, path.relative('.', file)]);
  const tools = [path.join(SDK, 'package.json'), fileURLToPath(import.meta.url)].map((file) =>
    readFileSync(file),
  );
  return digestOf([...tools, ...core, ...added, ...interceptors.map((file) => path.basename(file))]);
}

function entryCode(modules: WorkflowModule[]): string {
  const load = (file: string) => `require(${JSON.stringify(file)})`;
  const loaders = modules.map(({ extension, file }) => `${JSON.stringify(extension)}: () => ${load(file)}`);
  return `const { withExtensions } = ${load(coreFile('extensions/run'))};
    module.exports = withExtensions(${load(coreFile('index'))}, { ${loaders.join()} });`;
}

async function bundle(entry: string, interceptors: string[]): Promise<Bundle> {
  const read = new Set<string>();
  const webpackConfigHook: BundleOptions['webpackConfigHook'] = (config) => {
    // An extension may have its own copies of these, and the sandbox must hold only one.
    Object.assign(config.resolve!.alias!, {
      'pawl/workflow$': coreFile('extension-api'),
      '@temporalio/workflow': SDK,
    });
    config.plugins!.push((compiler) =>
      compiler.hooks.done.tap('pawl', ({ compilation }) => {
        for (const module of compilation.modules) read.add(module.nameForCondition() ?? entry);
      }),
    );
    return config;
  };
  const { code } = await bundleWorkflowCode({
    workflowsPath: entry,
    failureConverterPath: FAILURE_CONVERTER_PATH,
    // Otherwise every start of a workflow would run all these modules anew. So they may keep no state.
    preloadModules: [coreFile('index'), FAILURE_CONVERTER_PATH, ...interceptors],
    workflowInterceptorModules: interceptors,
    logger: new DefaultLogger('ERROR'),
    webpackConfigHook,
  });
  const covered = [...CORE_FOLDERS, path.dirname(entry) + path.sep, path.dirname(SDK) + path.sep];
  const sources = [...read].filter((file) => !covered.some((folder) => file.startsWith(folder)));
  return { code, sources: sources.map((file) => path.relative('.', file)) };
}

async function bundleWith(modules: WorkflowModule[], interceptors: string[]): Promise<Bundle> {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'pawl-workflows-')));
  try {
    const entry = path.join(folder, 'entry.cjs');
    writeFileSync(entry, entryCode(modules));
    return await bundle(entry, interceptors);
  } catch (error) {
    const names = modules.map(({ extension }) => extension).join(', ');
    throw new SetupError(
      `Cannot bundle the workflows of ${names}: ${messageOf(error)} Workflow code may load pawl/workflow, but neither pawl/extension nor Node's own modules.`,
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The core's workflows and the extensions'. Bundling takes seconds, so the bundle is kept until the code changes. */
export async function workflowBundle(
  extensions: Extension[] = [],
  { traced = false } = {},
): Promise<WorkflowBundle> {
  const modules = extensions.flatMap(({ manifest, workflows }) =>
    workflows ? [{ extension: manifest.name, file: fileURLToPath(workflows) }] : [],
  );
  const interceptors = traced ? [coreFile('trace-context')] : [];
  const build = () =>
    modules.length > 0 ? bundleWith(modules, interceptors) : bundle(coreFile('index'), interceptors);
  return { code: await cachedBundle(fingerprint(modules, interceptors), build) };
}
