import { spawnSync } from 'node:child_process';

export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** All output goes to standard error, which leaves standard output to the command that follows. */
export function run(command, args, failure, cwd) {
  const { status, error } = spawnSync(command, args, { cwd, stdio: ['ignore', 2, 2] });
  if (error) fail(`Cannot run ${command} (${error.code}): install it and put it on PATH.`);
  if (status !== 0) fail(failure);
}
