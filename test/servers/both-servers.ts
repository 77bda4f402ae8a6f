import { join } from 'node:path';
import { lockDataFolder } from '../../apps/cli/servers/data-lock.js';
import { startPostgres } from '../../apps/cli/servers/postgres.js';
import { startTemporal } from '../../apps/cli/servers/temporal.js';

// The parent that the recovery tests kill. It starts the servers as `pawl dev` does.
const [dir, postgresPort, temporalPort] = process.argv.slice(2);
await lockDataFolder(dir);
const [postgres, temporal] = await Promise.all([
  startPostgres({ dir, port: Number(postgresPort), password: 'secret', logFile: join(dir, 'postgres.log') }),
  startTemporal({ dir, port: Number(temporalPort), logFile: join(dir, 'temporal.log') }),
]);
process.send({ url: postgres.url, address: temporal.address, pids: [postgres.pid, temporal.pid] });
process.on('SIGINT', () => Promise.all([postgres.stop(), temporal.stop()]).then(() => process.exit(0)));
// If the test run dies, its servers go too.
process.on('disconnect', () => process.kill(process.pid, 'SIGINT'));
