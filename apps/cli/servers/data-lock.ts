import { randomUUID } from 'node:crypto';
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { SetupError } from '../../../shared/setup-error.js';
import { requireWritableFolder } from './folders.js';
import { poll } from './poll.js';
import { isRunning, ownIdentity, pidOf, type ProcessIdentity } from './processes.js';

const CLAIM = /^lock\.(\d+-[0-9a-f]+)\./;

/**
 * Resolves to the function that unlocks. Each contender files a claim under its own name and then looks
 * for others. With one shared lock file, two contenders could both take over from a dead holder.
 */
export async function lockDataFolder(dir: string): Promise<() => void> {
  dir = resolve(dir);
  await requireWritableFolder(dir, 'choose another with --data');
  const claim = `lock.${ownIdentity()}.${randomUUID()}`;
  const unlock = () => rmSync(join(dir, claim), { force: true });

  let rival: ProcessIdentity | undefined;
  await poll(() => {
    writeFileSync(join(dir, claim), '');
    rival = findRival(dir, claim);
    if (rival) unlock();
    return !rival;
  }, 1000);

  if (rival) {
    throw new SetupError(
      `Pawl is already running on ${dir} (process ${pidOf(rival)}): stop it, or choose another folder with --data.`,
    );
  }
  return unlock;
}

function findRival(dir: string, ownClaim: string): ProcessIdentity | undefined {
  for (const file of readdirSync(dir)) {
    const holder = CLAIM.exec(file)?.[1];
    if (!holder || file === ownClaim) continue;
    if (isRunning(holder)) return holder;
    rmSync(join(dir, file), { force: true });
  }
  return undefined;
}
