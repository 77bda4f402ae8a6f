import { DEMO_OWNER } from '../../../shared/auth/demo.js';
import { hashToken } from '../../../shared/auth/secrets.js';
import { Credential, User } from '../../../shared/db/entities/index.js';
import type { Engine } from '../../../shared/runtime/engine.js';
import { saveApiKey, saveOwner } from '../owner.js';
import type { DevState } from './data-folder.js';

export async function ensureOwner(engine: Engine, state: DevState): Promise<void> {
  const { email, password } = DEMO_OWNER;
  if ((await engine.db.count(User, { email })) === 0) await saveOwner(engine, email, password);
  const keys = [
    { email, name: 'pawl dev', token: state.PAWL_TOKEN },
    { email, name: 'Temporal UI', token: state.CODEC_TOKEN, permissions: ['workflows.read'] },
  ];
  for (const key of keys) {
    if ((await engine.db.count(Credential, { tokenHash: hashToken(key.token) })) === 0)
      await saveApiKey(engine, key);
  }
}
