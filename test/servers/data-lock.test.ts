import assert from 'node:assert/strict';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { lockDataFolder } from '../../apps/cli/servers/data-lock.js';
import { useCleanup } from '../support/cleanup.js';
import { refuses } from '../support/setup-errors.js';

describe('the lock on a data folder', () => {
  const { folder } = useCleanup();

  it('has one holder at a time', async () => {
    const dir = join(folder(), 'new');
    const unlock = await lockDataFolder(dir);
    await refuses(lockDataFolder(dir), /already running .*--data/);
    unlock();
    (await lockDataFolder(dir))();
    assert.deepEqual(readdirSync(dir), []);
  });

  it('passes to just one contender from a dead holder whose pid was reused', async () => {
    const dir = folder();
    writeFileSync(join(dir, `lock.${process.pid}-0.stale`), '');
    const results = await Promise.allSettled([1, 2, 3].map(() => lockDataFolder(dir)));
    assert.equal(results.filter(({ status }) => status === 'fulfilled').length, 1);
    assert.equal(readdirSync(dir).length, 1);
  });

  it('refuses a path that cannot be a folder', async () => {
    const file = join(folder(), 'file');
    writeFileSync(file, '');
    await refuses(lockDataFolder(file), /Cannot write to the folder .*--data/);
  });
});
