import { migrate as runMigrations } from '../../../shared/db/migrate.js';
import { discoverExtensions } from '../../../shared/extensions/discover.js';
import { readSetting } from '../../../shared/runtime/config.js';

export async function migrate(): Promise<void> {
  const url = readSetting('DATABASE_URL', process.env);
  const ran = await runMigrations(url, await discoverExtensions(process.cwd()));
  console.log(ran.length > 0 ? `Ran ${ran.join(', ')}.` : 'The database is up to date.');
}
