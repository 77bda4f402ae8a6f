import { spawnSync } from 'node:child_process';
import { lchownSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { SetupError } from '../../../shared/setup-error.js';

export interface Account {
  uid: number;
  gid: number;
}

/** Linux's `nobody`, for an image whose user list has no such name. */
const NOBODY: Account = { uid: 65_534, gid: 65_534 };

/** Who runs PostgreSQL, which refuses to run as root. Undefined where we are not root and run it ourselves. */
export function postgresAccount(dataFolder: string): Account | undefined {
  const self = process.getuid?.();
  const owner = statSync(dataFolder, { throwIfNoEntry: false });
  if (self !== 0) {
    if (!owner || owner.uid === self) return undefined;
    throw new SetupError(
      `${dataFolder} belongs to another user: run Pawl as the user who made it, or choose another folder.`,
    );
  }
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };

  const account = lookUp('postgres') ?? lookUp('nobody') ?? NOBODY;
  // A copy or a restored backup belongs to root.
  if (owner) handOver(dataFolder, account);
  return account;
}

export function handOver(folder: string, { uid, gid }: Account): void {
  try {
    for (const entry of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
      lchownSync(join(folder, entry), uid, gid);
    }
    // Last, because the folder's owner is what says that this is done.
    lchownSync(folder, uid, gid);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new SetupError(
      `Cannot give ${folder} to user ${uid} for PostgreSQL (${code}): run Pawl as an ordinary user, or choose a folder on a local disk.`,
    );
  }
}

function lookUp(name: string): Account | undefined {
  const id = (flag: string) =>
    Number.parseInt(spawnSync('id', [flag, name], { encoding: 'utf8' }).stdout, 10);
  const uid = id('-u');
  return uid ? { uid, gid: id('-g') } : undefined;
}
