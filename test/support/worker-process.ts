import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { PAWL, SHORT_LIVED } from './built-command.js';
import { until } from './until.js';

/** A built `pawl worker` in a process of its own, once it is ready. `kill` gives it no chance to clean up. */
export async function startWorkerProcess(env) {
  const child = spawn(process.execPath, [...SHORT_LIVED, PAWL, 'worker'], {
    env: { ...env, PAWL_LOG_LEVEL: 'info' },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const closed = once(child, 'close');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));

  async function kill() {
    child.kill('SIGKILL');
    await closed;
  }

  try {
    await until('the worker process is ready', () => {
      if (child.exitCode !== null) throw new Error(`The worker process ended:\n${output}`);
      return output.includes('The worker is ready');
    });
  } catch (error) {
    await kill();
    throw error;
  }
  return { kill };
}
