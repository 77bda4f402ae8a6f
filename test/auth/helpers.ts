import assert from 'node:assert/strict';
import { faults, PROBLEMS } from '../support/client.js';

export const PASSWORD = 'a long enough password';

/** Sends a mutation whose arguments are plain strings and lists, and gives its result. */
export function mutate(client, name, args, fields = '') {
  const list = Object.entries(args).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
  return client.ask(`mutation { ${name}${list.length ? `(${list.join()})` : ''} { ${fields} ${PROBLEMS} } }`);
}

export const faultsOf = async (client, name, args = {}) => faults(await mutate(client, name, args));

export const refusalOf = async (client, file) => faults(await client.tryApply(file));

export async function signUp(store, email) {
  const { token, problems } = await mutate(store.guest, 'signUp', { email, password: PASSWORD }, 'token');
  assert.deepEqual(problems, []);
  return store.guest.as(token);
}

/** A signed-in member of staff, `code@store.example`, whose one role is `code`. */
export async function staffWith(store, code, permissions) {
  const email = `${code}@store.example`;
  await store.owner.apply({
    roles: [{ code, permissions }],
    staff: [{ email, password: PASSWORD, roles: [code] }],
  });
  return store.guest.signIn(email, PASSWORD);
}

export async function newKey(client, permissions) {
  const args = { name: 'a key', ...(permissions && { permissions }) };
  const { id, token, problems } = await mutate(client, 'createApiKey', args, 'id token');
  assert.deepEqual(problems, []);
  return Object.assign(client.as(token), { id });
}
