import assert from 'node:assert/strict';
import { upgradeExtensions } from '../../activities/extensions/lifecycle.js';
import { z } from '../../shared/extension-api.js';
import { faultsOf } from '../auth/helpers.js';
import { refuses } from '../support/setup-errors.js';
import { useStore } from '../support/store.js';
import { extension, setExtension, stateOf } from './helpers.js';

describe("an extension's hooks", () => {
  const fired = [];
  let failing;

  async function fire(event, { sql }) {
    fired.push(event);
    await sql('insert into hook_event values (?)', [event]);
    if (failing) await sql('select from a_missing_table');
  }

  const diary = (version) =>
    extension(
      'diary',
      { version, config_schema: z.object({ note: z.string().optional() }) },
      {
        migrations: { events: 'create table hook_event (name text)' },
        hooks: {
          onActivate: () => void fired.push('activate'),
          onInstall: (context) => fire('install', context),
          onDeactivate: (context) => fire(`deactivate ${context.channel}`, context),
          onUninstall: (context) => fire('uninstall', context),
          onUpgrade: (context) => fire(`upgrade ${context.from} ${context.to}`, context),
        },
      },
    );

  const store = useStore({
    extensions: [diary('1.9.0')],
    file: { channels: [{ code: 'a' }, { code: 'b' }] },
  });
  const set = (channel, enabled, config) => setExtension(store.owner.in(channel), 'diary', enabled, config);
  const uninstall = () => faultsOf(store.owner, 'uninstallExtension', { name: 'diary' });
  let firedAtStart;
  before(() => (firedAtStart = [...fired]));
  beforeEach(() => {
    fired.length = 0;
    failing = false;
  });

  it('fires onActivate, and nothing else, as the API and a worker start', () => {
    assert.deepEqual(firedAtStart, ['activate', 'activate']);
  });

  it('refuses the change whose hook fails, and undoes what the hook wrote', async () => {
    failing = true;
    assert.deepEqual(await set('a', true), ['EXTENSION_FAILED name']);
    const { enabled, installed } = await stateOf(store.owner, 'diary');
    assert.deepEqual([enabled, installed, await store.sql('select from hook_event')], [false, false, []]);
  });

  it('fires onInstall once, though two channels switch it on together', async () => {
    assert.deepEqual(await Promise.all([set('a', true), set('b', true)]), [[], []]);
    await set('a', true, { note: 'changed' });
    assert.deepEqual(fired, ['install']);
  });

  it('fires onDeactivate each time a channel goes from on to off', async () => {
    await Promise.all([set('a', false), set('a', false)]);
    await set('a', true);
    await set('a', false);
    assert.deepEqual(fired, ['deactivate a', 'deactivate a']);
    assert.deepEqual((await stateOf(store.owner, 'diary')).config.values, { note: 'changed' });
  });

  it('keeps a worker from starting where onUpgrade fails', async () => {
    failing = true;
    await refuses(store.addWorker([diary('1.10.0')]), /diary failed: .*a_missing_table/);
  });

  it('fires onUpgrade once when two newer workers start together, and not for an older one', async () => {
    const startWith = (version) =>
      upgradeExtensions({ ...store.workers[0].engine, extensions: [diary(version)] });
    await Promise.all([startWith('1.10.0'), startWith('1.10.0')]);
    await startWith('1.9.0');
    assert.deepEqual(fired, ['upgrade 1.9.0 1.10.0']);
    assert.deepEqual(await store.sql("select version from installed_extension where name = 'diary'"), [
      { version: '1.10.0' },
    ]);
  });

  it('fires onUninstall once it is off everywhere, forgets its settings, and installs anew after', async () => {
    assert.deepEqual(await uninstall(), ['INVALID_STATE name']);
    await set('b', false);
    assert.deepEqual((await Promise.all([uninstall(), uninstall()])).sort(), [[], ['INVALID_STATE name']]);
    assert.deepEqual((await stateOf(store.owner, 'diary')).config.values, {});
    await set('a', true);
    assert.deepEqual(fired, ['deactivate b', 'uninstall', 'install']);
  });
});
