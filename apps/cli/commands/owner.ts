import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import { newToken } from '../../../shared/auth/secrets.js';
import { email as emailAddress } from '../../../shared/input/fields.js';
import { parseInput } from '../../../shared/input/parse.js';
import { openClientEngine } from '../client-engine.js';
import { saveApiKey, saveOwner } from '../owner.js';
import { setUpFromEnvironment } from '../process-setup.js';

export async function owner(address: string): Promise<void> {
  const { email } = parseInput(z.object({ email: emailAddress }), { email: address });
  const engine = await openClientEngine(await setUpFromEnvironment({ PAWL_LOG_LEVEL: 'silent' }));
  const password = randomBytes(18).toString('base64url');
  const { token } = newToken('key');
  await saveOwner(engine, email, password);
  await saveApiKey(engine, { email, name: 'pawl owner', token });
  console.log(`# ${email} is an owner. These are shown only now.\nPASSWORD=${password}\nPAWL_TOKEN=${token}`);
  await engine.stop();
}
