import { existsSync, readFileSync } from 'node:fs';
import { run } from './steps.mjs';

/**
 * Compares with npm's own record of node_modules, which it writes last. So an interrupted install counts
 * as none, and one made with `npm install` counts too.
 */
export function isInstalled() {
  const wanted = readPackages('package-lock.json');
  const installed = readPackages('node_modules/.package-lock.json');
  if (!wanted || !installed) return false;
  return Object.entries(wanted).every(([path, { version, optional }]) => {
    if (!path.startsWith('node_modules/')) return true;
    // Most optional packages are for other platforms.
    if (!installed[path]) return optional;
    return installed[path].version === version && existsSync(path);
  });
}

export function install() {
  console.error('Installing packages...');
  // npm sets this only while it packs Pawl, and the `prepare` script would take this install for packing too.
  delete process.env.npm_package_resolved;
  return run(
    'npm',
    // The npm that runs us passes its own flags on, such as those of `install --global` or `pack --dry-run`.
    ['ci', '--include=dev', '--include=optional', '--no-global', '--no-dry-run', '--loglevel=error'],
    'Installing packages failed: mend what npm reports above, and run this again.',
  );
}

function readPackages(lockFile) {
  try {
    return JSON.parse(readFileSync(lockFile, 'utf8')).packages;
  } catch {
    return undefined;
  }
}
