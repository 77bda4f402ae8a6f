import { SetupError } from '../../../shared/setup-error.js';
import { openClientEngine } from '../client-engine.js';
import { rekey as moveToCurrentSecret } from '../rekey/rekey.js';
import { assertNamespace } from '../worker/namespace.js';
import { setUpFromEnvironment } from '../process-setup.js';

const NOT_YET = 2;

export async function rekey(): Promise<void> {
  const setup = await setUpFromEnvironment({ PAWL_LOG_LEVEL: 'silent' });
  if (setup.keys.secretIds.length === 1)
    throw new SetupError('Set PAWL_SECRET to the new secret, and PAWL_FALLBACK_SECRETS to the old one.');
  const engine = await openClientEngine(setup, { readOnly: false });
  await assertNamespace(engine);
  const { rows, obstacles } = await moveToCurrentSecret(engine);
  await engine.stop();

  console.log(`Rows encrypted anew: ${rows}.`);
  if (obstacles.length === 0) return console.log('Nothing needs PAWL_FALLBACK_SECRETS now. It can go.');
  const list = obstacles.map((obstacle) => `  ${obstacle}`).join('\n');
  console.log(`Keep PAWL_FALLBACK_SECRETS, and run this again later. It is needed by:\n${list}`);
  process.exitCode = NOT_YET;
}
