import { DEMO_SIGN_INS } from '../../shared/auth/demo.js';
import { passwordMatches } from '../../shared/auth/secrets.js';
import { User } from '../../shared/db/entities/index.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { forbids, orAllow } from '../../shared/runtime/production.js';
import { SetupError } from '../../shared/setup-error.js';

async function assertNoDemoSignIn({ db }: Engine): Promise<void> {
  for (const { email, password } of DEMO_SIGN_INS) {
    const hash = (await db.findOne(User, { email }))?.passwordHash;
    if (hash && (await passwordMatches(password, hash))) {
      throw new SetupError(
        `This is the demo store: anyone can sign in as ${email}. Use a new database for production, ${orAllow('demo-store')}`,
      );
    }
  }
}

async function assertNoTestExtension({ db, settings, extensions }: Engine): Promise<void> {
  const { channels } = await settings.current(db);
  for (const { name, test_only } of extensions.map(({ manifest }) => manifest)) {
    const channel = test_only && channels.find((one) => one.extensions.has(name));
    if (channel) {
      throw new SetupError(
        `${name} is only for tests, and is on in the channel ${channel.code}. Switch it off, ${orAllow('test-extensions')}`,
      );
    }
  }
}

/** Refuses, in production, a database that was set up for trying Pawl out. */
export async function assertProductionStore(engine: Engine): Promise<void> {
  if (forbids(engine.config, 'demo-store')) await assertNoDemoSignIn(engine);
  if (forbids(engine.config, 'test-extensions')) await assertNoTestExtension(engine);
}
