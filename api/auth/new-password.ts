import { DEMO_SIGN_INS } from '../../shared/auth/demo.js';
import { hashPassword } from '../../shared/auth/secrets.js';
import { refuse } from '../../shared/problems.js';
import { forbids } from '../../shared/runtime/production.js';
import type { Context } from '../context.js';

/** Production does not start while a demo user has the demo's password, so nobody may set one there. */
export function hashNewPassword({ engine }: Context, password: string, field = 'password'): Promise<string> {
  const isPublic = DEMO_SIGN_INS.some((demo) => demo.password === password.normalize('NFKC'));
  if (isPublic && forbids(engine.config, 'demo-store'))
    refuse('INVALID_INPUT', "Is a password of Pawl's demo store, which production refuses.", field);
  return hashPassword(password);
}
