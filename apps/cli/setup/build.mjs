import { createHash } from 'node:crypto';
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { run } from './steps.mjs';

const SOURCE_FOLDERS = ['activities', 'api', 'apps/cli', 'extensions', 'shared', 'workflows'];
const SETTINGS = ['package.json', 'package-lock.json', 'tsconfig.json'];
const ASSET = /\.(graphql|yaml|json|sql)$/;
const GENERATED = 'api/generated';
const BIN = 'dist/apps/cli/main.js';
const STAMP = 'dist/.source-hash';

export function isBuilt() {
  return [GENERATED, BIN, STAMP].every(existsSync) && readFileSync(STAMP, 'utf8') === hashSources();
}

export function build() {
  console.error('Building...');
  // Taken first and written last, so that an edit during the build, or a failure, leads to another build.
  const hash = hashSources();
  for (const output of [STAMP, 'dist', GENERATED]) rmSync(output, { recursive: true, force: true });

  run(
    'npm',
    ['run', '--silent', 'generate'],
    'Generating the GraphQL types failed: "npx graphql-codegen --config api/codegen.yml" says why.',
  );
  run(
    process.execPath,
    ['node_modules/typescript/bin/tsc', '--noCheck'],
    'The build failed: mend the errors above.',
  );
  for (const asset of sourceFiles().filter((file) => ASSET.test(file))) {
    cpSync(asset, `dist/${asset}`);
  }
  chmodSync(BIN, 0o755);
  writeFileSync(STAMP, hash);
}

function hashSources() {
  const hash = createHash('sha256');
  for (const file of [...SETTINGS, ...sourceFiles()]) {
    const content = readFileSync(file);
    hash.update(`${file}\0${content.length}\0`).update(content);
  }
  return hash.digest('hex');
}

function sourceFiles() {
  return SOURCE_FOLDERS.filter(existsSync).flatMap(filesUnder).sort();
}

function filesUnder(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.name.startsWith('.') || entry.name === 'node_modules' || path === GENERATED) return [];
    if (entry.isDirectory()) return filesUnder(path);
    return entry.isFile() ? [path] : [];
  });
}
