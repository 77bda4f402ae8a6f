// Makes a clone ready to run. It comes before the install, so this folder uses only Node's own modules.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from './build.mjs';
import { install, isInstalled } from './install.mjs';
import { fail } from './steps.mjs';

function requireNodeVersion() {
  const minimum = JSON.parse(readFileSync('package.json', 'utf8')).engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(minimum, 'en', { numeric: true }) < 0) {
    fail(`Pawl needs Node ${minimum} or later, and this is ${process.versions.node}: install a newer one.`);
  }
}

process.chdir(fileURLToPath(new URL('../../..', import.meta.url)));
requireNodeVersion();
const mustInstall = !isInstalled();
if (mustInstall) install();
build({ all: mustInstall || process.argv.includes('--rebuild') });
