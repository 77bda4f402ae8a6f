import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** A failure whose message is all that the user needs. */
export class StepFailure extends Error {}

/** All output goes to standard error, which leaves standard output to the command that follows. */
export async function run(command, args, failure, options) {
  const child = spawn(command, args, { ...options, stdio: ['ignore', 2, 2] });
  const [status] = await once(child, 'close').catch(({ code }) => {
    throw new StepFailure(`Cannot run ${command} (${code}): install it and put it on PATH.`);
  });
  if (status !== 0) throw new StepFailure(failure);
}
