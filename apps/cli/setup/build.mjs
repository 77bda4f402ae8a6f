import { createHash } from 'node:crypto';
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { run } from './steps.mjs';

const ENGINE_FOLDERS = ['activities', 'api', 'apps/cli', 'extensions', 'shared', 'workflows'];
const PACKAGES = ['package.json', 'package-lock.json'];
const ASSET = /\.(graphql|yaml|json|sql)$/;
const BIN = 'dist/apps/cli/main.js';

/** Each is built again only when its own sources change. */
const PARTS = [
  {
    name: 'the engine',
    folders: ENGINE_FOLDERS,
    settings: [...PACKAGES, 'tsconfig.json'],
    outputs: ['api/generated', ...ENGINE_FOLDERS.map((folder) => `dist/${folder}`)],
    stamp: 'dist/.source-hash',
    make: buildEngine,
  },
  webApp('admin', 'the admin panel'),
  webApp('storefront', 'the storefront'),
];
const OUTPUTS = PARTS.flatMap(({ outputs }) => outputs);

async function buildPart(part, all) {
  const { name, outputs, stamp } = part;
  // Taken first and written last, so that an edit during the build, or a failure, leads to another build.
  const hash = hashSources(part);
  if (!all && [stamp, ...outputs].every(existsSync) && readFileSync(stamp, 'utf8') === hash) return;
  console.error(`Building ${name}...`);
  for (const output of [stamp, ...outputs]) rmSync(output, { recursive: true, force: true });
  await part.make();
  writeFileSync(stamp, hash);
}

/** The parts are built side by side. A failure waits for the others, so that no build outlives this process. */
export async function build({ all }) {
  const results = await Promise.allSettled(PARTS.map((part) => buildPart(part, all)));
  const failed = results.find(({ status }) => status === 'rejected');
  if (failed) throw failed.reason;
}

function generateTypes(config, folder = '.') {
  return run(
    process.execPath,
    [resolve('node_modules/.bin/graphql-codegen'), '--silent', '--config', config],
    `Generating the GraphQL types failed: "npx graphql-codegen --config ${config}" in "${folder}" says why.`,
    { cwd: folder },
  );
}

async function buildEngine() {
  await generateTypes('api/codegen.yml');
  await run(
    process.execPath,
    ['node_modules/@typescript/native/bin/tsc', '--noCheck'],
    'The build failed: mend the errors above.',
  );
  for (const asset of ENGINE_FOLDERS.flatMap(filesUnder).filter((file) => ASSET.test(file))) {
    cpSync(asset, `dist/${asset}`);
  }
  chmodSync(BIN, 0o755);
}

function webApp(app, name) {
  const folder = `apps/${app}`;
  return {
    name,
    folders: [folder],
    settings: [...PACKAGES, 'schema.graphql'],
    outputs: [`${folder}/src/generated`, `dist/${folder}`],
    stamp: `dist/.${app}-hash`,
    async make() {
      await generateTypes('codegen.yml', folder);
      await run(
        process.execPath,
        [resolve('node_modules/vite/bin/vite.js'), 'build', '--logLevel', 'warn'],
        `Building ${name} failed: mend the errors above.`,
        { cwd: folder, env: { ...process.env, PAWL_BUILD_DIR: resolve('dist', folder) } },
      );
      dropSourceMaps(`dist/${folder}`);
    },
  };
}

/** SvelteKit's adapter always writes them, and they lead to files that only the build had. */
function dropSourceMaps(folder) {
  for (const map of filesUnder(folder).filter((file) => file.endsWith('.js.map'))) {
    const script = map.slice(0, -'.map'.length);
    writeFileSync(script, readFileSync(script, 'utf8').replace(/^\/\/# sourceMappingURL=.*\n?/gm, ''));
    rmSync(map);
  }
}

function hashSources({ settings, folders }) {
  const hash = createHash('sha256');
  for (const file of [...settings, ...folders.flatMap(filesUnder).sort()]) {
    const content = readFileSync(file);
    hash.update(`${file}\0${content.length}\0`).update(content);
  }
  return hash.digest('hex');
}

function filesUnder(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.name.startsWith('.') || entry.name === 'node_modules' || OUTPUTS.includes(path)) return [];
    if (entry.isDirectory()) return filesUnder(path);
    return entry.isFile() ? [path] : [];
  });
}
