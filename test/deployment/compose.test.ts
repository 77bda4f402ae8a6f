import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { readConfig, SETTING_NAMES } from '../../shared/runtime/config.js';
import { assertStrongSecrets } from '../../shared/runtime/production.js';
import { useCli } from '../cli/helpers.js';
import { readRootFile, services } from './compose.js';

const VARIABLE = /\$\{(\w+)(:[?-])?([^}]*)\}/g;
const SECRET = /SECRET$|PASSWORD|API_KEY/;

// No container runs here. test/cli/production.test.ts runs the health checks against the real commands.
describe('docker-compose.yml', () => {
  const cli = useCli();
  const example = parseEnv(readRootFile('.env.example'));
  const dockerfile = readRootFile('Dockerfile');
  const all = Object.entries(services);
  const own = all.filter(([, { build }]) => build);

  it('runs commands and flags that Pawl has', async () => {
    const names = own.map(([, { command }]) => command[0]);
    assert.deepEqual(names.toSorted(), ['admin', 'api', 'migrate', 'storefront', 'worker']);
    for (const [, { command }] of own) {
      const help = await cli.succeeds([command[0], '--help']);
      for (const word of [`Usage: pawl ${command[0]}`, ...command.filter((arg) => arg.startsWith('--'))])
        assert.ok(help.includes(`${word} `), word);
    }
  });

  it('gives settings that Pawl reads, and that production accepts once the secrets are filled in', () => {
    const inImage = parseEnv(dockerfile.match(/^ENV (.+)/m)[1].replaceAll(' ', '\n'));
    const known = [...SETTING_NAMES, 'PAWL_URL', 'PAWL_CACHE_DIR'];
    for (const [, { environment }] of own)
      for (const name of Object.keys({ ...inImage, ...environment })) assert.ok(known.includes(name), name);

    const fill = (_all, name) => (SECRET.test(name) ? randomBytes(32).toString('hex') : example[name]);
    const filled = JSON.parse(JSON.stringify(services.api.environment).replace(VARIABLE, fill));
    const config = readConfig({ ...inImage, ...filled });
    assertStrongSecrets(config);
    assert.deepEqual([config.PAWL_MODE, config.PAWL_ALLOW_UNSAFE], ['production', []]);
    assert.ok(services.api.volumes.includes(`files:${config.PAWL_FILES_DIR}`));
    assert.ok(parseInt(services.api.stop_grace_period) * 1000 > config.PAWL_DRAIN_MS + 25_000);
  });

  it('has no default secret, and an example that lists each variable', () => {
    const used = [...JSON.stringify(services).matchAll(VARIABLE)];
    assert.deepEqual(new Set(used.map(([, name]) => name)), new Set(Object.keys(example)));
    for (const [, name, operator] of used.filter(([, name]) => SECRET.test(name)))
      assert.deepEqual([name, operator, example[name]], [name, ':?', '']);
  });

  it('pins each image, and publishes only the web servers, on loopback', () => {
    const images = [...all.flatMap(([, { image }]) => image ?? []), dockerfile.match(/^FROM (\S+)/m)[1]];
    for (const image of images) assert.match(image, /:\d+\.\d+/);
    const published = all.filter(([, { ports }]) => ports);
    assert.deepEqual(
      published.map(([name]) => name),
      ['api', 'admin', 'storefront', 'temporal-ui'],
    );
    for (const port of published.flatMap(([, { ports }]) => ports)) assert.match(port, /^127\.0\.0\.1:/);
  });

  it('checks the health of each server, waits for what can be waited for, and names files that exist', () => {
    for (const [name, { restart, healthcheck, depends_on = {} }] of all) {
      assert.equal(Boolean(healthcheck?.test), Boolean(restart), name);
      for (const [other, { condition }] of Object.entries(depends_on))
        assert.equal(
          condition,
          services[other].restart ? 'service_healthy' : 'service_completed_successfully',
        );
    }
    const files = JSON.stringify(services).match(/compose\/[\w.-]+/g);
    assert.equal(new Set(files).size, 4);
    for (const file of files) assert.ok(existsSync(`apps/${file}`), file);
  });
});
