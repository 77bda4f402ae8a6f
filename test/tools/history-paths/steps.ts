import assert from 'node:assert/strict';
import { PROBLEMS } from '../../support/client.js';

export async function mutate(client, call, fields = '') {
  const answer = await client.ask(`mutation { ${call} { ${PROBLEMS} ${fields} } }`);
  assert.deepEqual(answer.problems, []);
  return answer;
}

/** A path that saves the first workflow of this type that `drive` starts. */
export const ofType = (type, drive) => async (store) => {
  await drive(store);
  return { type };
};
