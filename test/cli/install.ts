import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { examples } from '../docs/manual.js';

export const CLONE = path.resolve(fileURLToPath(new URL('../..', import.meta.url)));

/** Gives the standard output of a program that must succeed. */
export async function runIn(cwd, program, args) {
  const child = spawn(program, args, { cwd, stdio: ['ignore', 'pipe', 'pipe'] });
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  assert.equal(code, 0, `${program} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** Writes each of the manual's examples that starts with the name of a project's file. */
function writeExamples(folder) {
  for (const { code } of [...examples('ts'), ...examples('js')]) {
    const name = code.match(/^\/\/ ((?:extensions|test)\/\S+)\n/)?.[1];
    if (!name) continue;
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), code);
  }
}

/** Makes the folder a project with two extensions, and installs Pawl there as a user would. */
export async function installProject(folder) {
  cpSync(path.join(CLONE, 'test/cli/project'), folder, { recursive: true });
  writeExamples(folder);
  const install = (...args) =>
    runIn(folder, 'npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...args]);
  if (process.env.INSTALL_FROM === 'git') return install(`git+${pathToFileURL(CLONE)}`);

  // What is built already is packed.
  const tarball = await runIn(folder, 'npm', ['pack', CLONE, '--ignore-scripts', '--silent']);
  // npm keeps of it only what Pawl's `dependencies` need, at the versions that its cache has.
  const { packages, ...lock } = JSON.parse(readFileSync(path.join(CLONE, 'package-lock.json'), 'utf8'));
  writeFileSync(
    path.join(folder, 'package-lock.json'),
    JSON.stringify({ ...lock, packages: { ...packages, '': {} } }),
  );
  return install('--ignore-scripts', `./${tarball.trim()}`);
}
