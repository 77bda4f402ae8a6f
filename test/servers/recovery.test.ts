import assert from 'node:assert/strict';
import { fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client, Connection } from '@temporalio/client';
import getPort from 'get-port';
import { lockDataFolder } from '../../apps/cli/servers/data-lock.js';
import { stopOrphans } from '../../apps/cli/servers/orphans.js';
import { poll } from '../../apps/cli/servers/poll.js';
import { identify } from '../../apps/cli/servers/processes.js';
import { useCleanup } from '../support/cleanup.js';
import { query } from '../support/servers.js';
import { refuses } from '../support/setup-errors.js';

describe('servers after a kill', () => {
  const { defer, folder } = useCleanup();
  let dir, ports;

  beforeEach(async () => {
    dir = folder();
    ports = [String(await getPort()), String(await getPort())];
    defer(() => stopOrphans(dir));
  });

  function startParent() {
    const parent = fork(new URL('both-servers.ts', import.meta.url), [dir, ...ports], {
      execArgv: ['--import', 'tsx'],
      detached: true,
    });
    const exited = once(parent, 'exit');
    defer(() => (parent.kill('SIGKILL'), exited));
    const ready = async () => {
      const [message] = await Promise.race([once(parent, 'message'), exited]);
      assert.ok(message?.url, 'the servers did not start');
      return message;
    };
    return { pid: parent.pid, exited, ready };
  }

  async function withWorkflows(address, use) {
    const connection = await Connection.connect({ address });
    try {
      return await use(new Client({ connection }).workflow);
    } finally {
      await connection.close();
    }
  }

  it('keep their data through a kill of the group, then of the parent alone, then Ctrl-C', async () => {
    const first = startParent();
    const { url, address } = await first.ready();
    await query(url, 'create table kept as select 7 as n');
    await withWorkflows(address, (workflows) =>
      workflows.start('idle', { workflowId: 'kept', taskQueue: 'none' }),
    );
    await refuses(lockDataFolder(dir), new RegExp(`already running .*process ${first.pid}`));
    process.kill(-first.pid, 'SIGKILL');

    const second = startParent();
    const orphans = (await second.ready()).pids;
    process.kill(second.pid, 'SIGKILL');
    await second.exited;
    assert.equal(orphans.filter(identify).length, 2);

    const third = startParent();
    const { pids } = await third.ready();
    assert.deepEqual(orphans.filter(identify), []);
    assert.deepEqual(await query(url, 'select n from kept'), [{ n: 7 }]);
    const kept = await withWorkflows(address, (workflows) => workflows.getHandle('kept').describe());
    assert.equal(kept.status.name, 'RUNNING');

    process.kill(-third.pid, 'SIGINT');
    assert.deepEqual(await third.exited, [0, null]);
    assert.deepEqual(pids.filter(identify), []);
  });

  it('start after a kill in the middle of their very first start', async () => {
    const first = startParent();
    const partial = () => readdirSync(dir).filter((entry) => entry.startsWith('postgres.partial-'));
    assert.ok(await poll(() => existsSync(join(dir, 'initdb.process.json')), 50_000));
    await sleep(100);
    process.kill(-first.pid, 'SIGKILL');
    await first.exited;
    assert.equal(partial().length, 1);

    const { url } = await startParent().ready();
    assert.deepEqual(await query(url, 'select 1 as n'), [{ n: 1 }]);
    assert.deepEqual(partial(), []);
  });

  it('spare a stranger that was given the recorded pid', async () => {
    const stranger = spawn('sleep', ['60']);
    defer(() => stranger.kill());
    const record = (child) =>
      writeFileSync(
        join(dir, 'temporal.process.json'),
        JSON.stringify({ child, parent: `${process.pid}-0` }),
      );

    record(`${stranger.pid}-0`);
    await stopOrphans(dir);
    assert.ok(identify(stranger.pid));

    record(identify(stranger.pid));
    await stopOrphans(dir);
    assert.equal(identify(stranger.pid), undefined);
  });

  it('count a zombie as ended', async () => {
    // After the exec, nothing reaps the background job.
    const parent = spawn('sh', ['-c', 'sleep 60 & echo $!; exec sleep 60']);
    defer(() => parent.kill());
    const pid = Number(String(await once(parent.stdout, 'data')));
    await sleep(200);
    process.kill(pid, 'SIGKILL');
    assert.ok(await poll(() => !identify(pid), 2000));
    assert.ok(process.kill(pid, 0));
  });
});
