import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from 'playwright-core';

// The headless shell is the same browser without its windows, and opens a page in half the time.
const PLACES = [
  '/usr/bin/chromium-headless-shell',
  '/usr/bin/chromium',
  '/usr/bin/chromium-browser',
  '/usr/bin/google-chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
];

const find = () => process.env.PAWL_CHROMIUM || [...PLACES, chromium.executablePath()].find(existsSync);

function apt(...args) {
  const command = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args];
  const [program, ...rest] = process.getuid?.() === 0 ? command : ['sudo', '-n', ...command];
  spawnSync(program, rest, { stdio: ['ignore', 'ignore', 2] });
}

/** Installs Chromium where it is missing and apt may be used without a password. Gives its path, if there is one. */
export function provideChromium() {
  if (!find() && existsSync('/usr/bin/apt-get')) {
    console.error('Installing Chromium for the browser tests...');
    apt('update');
    for (const name of ['chromium-headless-shell', 'chromium'])
      if (!find()) apt('install', '-y', '--no-install-recommends', name, 'fonts-liberation');
  }
  return find();
}

export function launchChromium() {
  const executablePath = find();
  if (!executablePath)
    throw new Error(
      'The browser tests need Chromium. Install it ("sudo apt-get install chromium" or "npx playwright-core install chromium"), or set PAWL_CHROMIUM to its path.',
    );
  // No name resolves, so that neither a page nor the browser itself reaches beyond this machine.
  const args = [
    '--disable-gpu',
    '--no-proxy-server',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
  ];
  return chromium.launch({ executablePath, args });
}
