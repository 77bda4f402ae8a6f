import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { loadStrategies } from '../../apps/cli/process-setup.js';
import { discoverExtensions } from '../../shared/extensions/discover.js';
import { useCleanup } from '../support/cleanup.js';
import { logger } from '../support/logs.js';
import { refuses } from '../support/setup-errors.js';
import { extension } from './helpers.js';

const source = (...args) => `export default ${JSON.stringify(extension(...args))};`;
const folder = (name, ...args) => ({ [`extensions/${name}/index.mjs`]: source(name, ...args) });

describe('finding extensions', () => {
  const cleanup = useCleanup();

  async function discover(files) {
    const project = cleanup.folder();
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(path.dirname(path.join(project, name)), { recursive: true });
      writeFileSync(path.join(project, name), content);
    }
    const found = await discoverExtensions(project);
    await loadStrategies(found, logger);
    return found.map(({ manifest }) => manifest.name);
  }

  it('finds the bundled ones, folders, and packages with a pawl key, each after what it depends on', async () => {
    const bundled = await discover({});
    assert.ok(bundled.includes('test_gateway'));
    const names = await discover({
      ...folder('local', { depends_on: ['scoped'] }),
      'extensions/README.md': 'Not an extension.',
      'node_modules/plain/package.json': '{ "pawl": "entry.mjs" }',
      'node_modules/plain/entry.mjs': source('plain'),
      'node_modules/@vendor/scoped/package.json': '{ "pawl": { "extension": "lib/entry.mjs" } }',
      'node_modules/@vendor/scoped/lib/entry.mjs': source('scoped'),
      'node_modules/unrelated/package.json': '{ "keywords": ["pawl"] }',
      'node_modules/unrelated/index.mjs': source('unrelated'),
    });
    assert.deepEqual(names, [...bundled, 'scoped', 'local', 'plain']);
  });

  for (const [what, files, message] of [
    [
      'throws as it loads',
      { 'extensions/bad/index.mjs': 'throw new Error("first\\nsecond");' },
      /bad.index\.mjs: first/,
    ],
    ['exports nothing', { 'extensions/bad/index.mjs': 'export const a = 1;' }, /must default-export/],
    ['has a bad manifest', folder('bad', { version: 'one' }), /manifest\.version: Must be three numbers/],
    [
      'misspells a hook',
      folder('bad', {}, { hooks: { onInstal: 1 } }),
      /hooks\.onInstal: Is not a known key/,
    ],
    [
      'has half a strategy',
      folder('bad', {}, { strategies: { taxCalculation: [{ name: 'a' }] } }),
      /bad: .* lacks calculate\. Mend/,
    ],
    [
      'has half a command',
      folder('bad', {}, { commands: { save: { input: {} } } }),
      /commands\.save\.input: Must be a z\.object\(\)\. commands\.save\.run: /,
    ],
    ['lacks its entry file', { 'node_modules/bad/package.json': '{ "pawl": "gone.js" }' }, /bad.gone\.js/],
    ['has a broken package.json', { 'node_modules/bad/package.json': '{ "pawl": \n' }, /bad.package\.json/],
    [
      'has no path in its pawl key',
      { 'node_modules/bad/package.json': '{ "pawl": { "extension": 1 } }' },
      /bad.package\.json/,
    ],
    ['lacks what it depends on', folder('bad', { depends_on: ['gone'] }), /bad depends on gone/],
    [
      'is part of a circle',
      { ...folder('a', { depends_on: ['b'] }), ...folder('b', { depends_on: ['a'] }) },
      /a > b > a/,
    ],
    ["takes another's name", folder('test_gateway'), /Two extensions are named test_gateway/],
  ]) {
    it(`says in one line that one ${what}`, () => refuses(discover(files), message));
  }
});
