// Makes a clone ready to run. It comes before the install, so this folder uses only Node's own modules.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from './build.mjs';
import { install, isInstalled } from './install.mjs';
import { StepFailure } from './steps.mjs';

function requireNodeVersion() {
  const minimum = JSON.parse(readFileSync('package.json', 'utf8')).engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(minimum, 'en', { numeric: true }) < 0) {
    throw new StepFailure(
      `Pawl needs Node ${minimum} or later, and this is ${process.versions.node}: install a newer one.`,
    );
  }
}

/**
 * npm prepares a git URL's clone with a second npm. That inherits `--global`, and so puts a link to the clone in place
 * of the folder that the first is filling. npm then reports success, and deletes the clone.
 */
function refuseGlobalLink() {
  const {
    npm_config_global: isGlobal,
    npm_config_install_links: copies,
    _PACOTE_NO_PREPARE_: gitUrl,
  } = process.env;
  if (gitUrl && isGlobal === 'true' && copies !== 'true')
    throw new StepFailure(
      'npm would leave a broken link: add --install-links to install a git URL with --global.',
    );
}

process.chdir(fileURLToPath(new URL('../../..', import.meta.url)));
try {
  requireNodeVersion();
  refuseGlobalLink();
  const mustInstall = !isInstalled();
  if (mustInstall) await install();
  await build({ all: mustInstall || process.argv.includes('--rebuild') });
} catch (error) {
  console.error(error instanceof StepFailure ? error.message : error);
  process.exitCode = 1;
}
