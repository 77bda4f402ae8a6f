import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { z } from 'zod';
import { EVENT_TYPES } from '../events/types.js';
import { parseInput } from '../input/parse.js';
import { SetupError } from '../setup-error.js';
import { adminPage, adminWidget } from './admin.js';
import { EXTENSION_CATEGORIES, type Extension } from './definition.js';
import { faultyExtension } from './faulty.js';
import { prepareToImport } from './importing.js';

const BUNDLED_FOLDER = fileURLToPath(new URL('../../extensions', import.meta.url));
const ENTRY_FILES = ['index.js', 'index.mjs', 'index.ts', 'index.mts'];

const extensionName = z.string().regex(/^[a-z][a-z0-9_-]*$/, 'Must be lower-case letters, digits, _ and -.');
const memberName = z
  .string()
  .regex(/^[a-z]\w*$/, 'Must be letters, digits and _, starting with a lower-case letter.');
const routeKey = z
  .string()
  .regex(/^(GET|POST|PUT|PATCH|DELETE) (\/[\w.-]+)+$/, 'Must be a method and a path, such as POST /webhook.');
const callable = z.custom((value) => typeof value === 'function', 'Must be a function.');
const hook = callable.optional();
const objectSchema = z.instanceof(z.ZodObject, { error: 'Must be a z.object().' });
const extensionShape = z.strictObject({
  manifest: z.strictObject({
    name: extensionName,
    title: z.string().min(1).optional(),
    version: z.string().regex(/^\d+\.\d+\.\d+$/, 'Must be three numbers, such as 1.0.0.'),
    description: z.string(),
    category: z.enum(EXTENSION_CATEGORIES),
    depends_on: z.array(extensionName).optional(),
    conflicts_with: z.array(extensionName).optional(),
    config_schema: objectSchema.optional(),
    permissions: z.record(z.string().regex(/^[\w-]+\.[\w.-]+$/), z.string()).optional(),
    on_in_development: z.boolean().optional(),
    test_only: z.boolean().optional(),
    admin_pages: z.array(adminPage).optional(),
    admin_widgets: z.array(adminWidget).optional(),
  }),
  hooks: z
    .strictObject({
      onActivate: hook,
      onInstall: hook,
      onDeactivate: hook,
      onUninstall: hook,
      onUpgrade: hook,
    })
    .optional(),
  strategies: z.record(z.string(), z.array(z.unknown())).optional(),
  graphql: z
    .strictObject({
      typeDefs: z.string(),
      resolvers: z.record(z.string(), z.record(z.string(), callable)).optional(),
      nullWhenOff: z.array(z.string()).optional(),
    })
    .optional(),
  commands: z.record(memberName, z.strictObject({ input: objectSchema, run: callable })).optional(),
  workflows: z
    .instanceof(URL, { error: "Must be like new URL('./workflows.js', import.meta.url)." })
    .optional(),
  activities: z.record(memberName, callable).optional(),
  schedules: z
    .record(memberName, z.strictObject({ workflow: z.string(), everyMinutes: callable }))
    .optional(),
  subscriptions: z
    .partialRecord(z.enum(EVENT_TYPES), z.strictObject({ workflow: z.string(), when: hook }))
    .optional(),
  routes: z.record(routeKey, callable).optional(),
  migrations: z.record(z.string().regex(/^[a-z][\w-]*$/, 'Must start with a letter.'), z.string()).optional(),
});

const foldersIn = (parent: string): string[] =>
  existsSync(parent)
    ? readdirSync(parent)
        .sort()
        .map((name) => path.join(parent, name))
    : [];

/** A package's `pawl` key is the path of its entry file, or an object with that path under `extension`. */
function packageEntry(folder: string): string | undefined {
  const file = path.join(folder, 'package.json');
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  if (!text.includes('"pawl"')) return undefined;
  try {
    const { pawl, main } = JSON.parse(text) as { pawl?: string | { extension?: string }; main?: string };
    if (!pawl) return undefined;
    return path.join(folder, typeof pawl === 'string' ? pawl : (pawl.extension ?? main ?? 'index.js'));
  } catch (error) {
    throw faultyExtension(`read the "pawl" key of ${file}`, error);
  }
}

const folderEntry = (folder: string): string | undefined =>
  packageEntry(folder) ?? ENTRY_FILES.map((file) => path.join(folder, file)).find((file) => existsSync(file));

/** In a clone, the project's `extensions/` holds the sources of the bundled ones. */
function isSourceOfBundled(file: string): boolean {
  const name = path.basename(path.dirname(file));
  const source = path.join(BUNDLED_FOLDER, '../../extensions', name, 'index.ts');
  return file === source && existsSync(path.join(BUNDLED_FOLDER, name, 'index.js'));
}

function entryFiles(projectFolder: string): string[] {
  const folders = [BUNDLED_FOLDER, path.join(projectFolder, 'extensions')].flatMap(foldersIn);
  const packages = foldersIn(path.join(projectFolder, 'node_modules')).flatMap((folder) =>
    path.basename(folder).startsWith('@') ? foldersIn(folder) : [folder],
  );
  const files = [...folders.map(folderEntry), ...packages.map(packageEntry)].filter(
    (file) => file !== undefined,
  );
  const real = new Set(files.map((file) => (existsSync(file) ? realpathSync(file) : file)));
  return [...real].filter((file) => !isSourceOfBundled(file));
}

async function load(file: string): Promise<Extension> {
  try {
    const module = (await import(pathToFileURL(file).href)) as { default?: Extension };
    if (!module.default) throw new Error('it must default-export defineExtension({...})');
    parseInput(extensionShape, module.default);
    return module.default;
  } catch (error) {
    throw faultyExtension(`load the extension ${file}`, error);
  }
}

/** Puts each extension after those it depends on, and otherwise keeps the order. */
export function inLoadOrder(extensions: Extension[]): Extension[] {
  const ordered = new Set<Extension>();
  const visit = (extension: Extension, trail: string[]) => {
    const { name, depends_on = [] } = extension.manifest;
    if (trail.includes(name)) {
      throw new SetupError(
        `Extensions depend on each other: ${[...trail, name].join(' > ')}. Break the circle.`,
      );
    }
    for (const needed of depends_on) {
      const dependency = extensions.find(({ manifest }) => manifest.name === needed);
      if (!dependency) throw new SetupError(`The extension ${name} depends on ${needed}. Install that too.`);
      visit(dependency, [...trail, name]);
    }
    ordered.add(extension);
  };
  for (const extension of extensions) {
    const { name } = extension.manifest;
    if (extensions.some((other) => other !== extension && other.manifest.name === name)) {
      throw new SetupError(`Two extensions are named ${name}. Remove one.`);
    }
    visit(extension, []);
  }
  return [...ordered];
}

/** Finds the bundled extensions, those in the project's `extensions/`, and its installed packages. */
export async function discoverExtensions(projectFolder: string): Promise<Extension[]> {
  const files = entryFiles(projectFolder);
  prepareToImport(files);
  return inLoadOrder(await Promise.all(files.map(load)));
}
