import { User } from '../../shared/db/entities/index.js';
import type { Batch } from '../context.js';

/** Checks nothing: for fields that have decided on access already. */
export const usersById: Batch<User | undefined> = async ({ db }, ids) => {
  const users = await db.find(User, { id: [...ids] });
  return ids.map((id) => users.find((user) => user.id === id));
};
