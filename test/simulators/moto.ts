// moto, the AWS emulator, from a venv that is made once in Pawl's cache folder.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { cacheFolder } from '../../apps/cli/servers/folders.js';

const VERSION = '5.2.5';
/** Its extra `server` brings much that S3, SES and SNS do not need. */
const PACKAGES = [`moto[s3]==${VERSION}`, 'flask~=3.1', 'flask-cors~=6.0'];

/** It ends when its input does, and so never outlives the tests. */
const SERVE = `
import logging, os, sys
from moto.server import ThreadedMotoServer
logging.getLogger("werkzeug").setLevel(logging.ERROR)
server = ThreadedMotoServer("127.0.0.1", 0, verbose=False)
server.start()
print(server.get_host_and_port()[1], flush=True)
sys.stdin.read()
os._exit(0)`;

const run = promisify(execFile);
const pythonIn = (venv) => join(venv, 'bin', 'python');

/** The venv appears by a rename, so neither a kill nor a second installer can leave half of one. */
async function install(venv) {
  process.stderr.write(`Installing moto ${VERSION} in ${venv} (once only)...\n`);
  await mkdir(cacheFolder(), { recursive: true });
  const staging = await mkdtemp(`${venv}.partial-`);
  try {
    // The machine's pip fills it, since Debian's Python cannot give a venv a pip of its own.
    await run('python3', ['-m', 'venv', '--without-pip', staging]);
    const where = 'import sysconfig; print(sysconfig.get_path("purelib"))';
    const target = (await run(pythonIn(staging), ['-c', where])).stdout.trim();
    const options = ['--quiet', '--no-input', '--no-user', '--no-compile', '--target', target];
    await run('python3', ['-m', 'pip', 'install', ...options, ...PACKAGES]);
    await rename(staging, venv);
  } catch (error) {
    if (!existsSync(venv))
      throw new Error('Cannot install moto: check for python3 with pip, and a network.', { cause: error });
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
}

export async function startMoto() {
  const venv = join(cacheFolder(), `moto-${VERSION}-${process.platform}-${process.arch}`);
  if (!existsSync(venv)) await install(venv);
  const moto = spawn(pythonIn(venv), ['-c', SERVE], {
    stdio: ['pipe', 'pipe', 'inherit'],
    env: {
      AWS_EC2_METADATA_DISABLED: 'true',
      AWS_CONFIG_FILE: devNull,
      AWS_SHARED_CREDENTIALS_FILE: devNull,
    },
  });
  const ended = once(moto, 'exit');
  const [port] = await Promise.race([once(createInterface(moto.stdout), 'line'), ended.then(() => [])]);
  if (!port) throw new Error(`moto did not start. Delete ${venv} to have it installed anew.`);
  return {
    url: `http://127.0.0.1:${port}`,
    async stop() {
      moto.stdin.end();
      await ended;
    },
  };
}
