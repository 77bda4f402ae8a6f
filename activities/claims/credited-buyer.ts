import { randomUUID } from 'node:crypto';
import type { Buyer } from '../../shared/checkout/types.js';
import { lockName, type Db } from '../../shared/db/database.js';
import { Account, User, type Order } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';

/** A guest can hold no credit, so theirs goes to the user with their address, who is created without a password. */
async function userOf(tx: Db, email: string): Promise<Pick<User, 'id'> & Partial<User>> {
  await lockName(tx, `email:${email}`);
  const stored = await tx.findOne(User, { email });
  if (stored) return stored;
  const user = { id: randomUUID(), kind: 'customer', email, active: true } as const;
  await saveRows(tx, User, [{ ...user, roles: [] }]);
  return user;
}

async function recipientOf(tx: Db, { email, customerId, account }: Order) {
  if (customerId) return { user: await tx.findOne(User, { id: customerId }), account };
  if (account) return { user: null, account };
  const user = await userOf(tx, email);
  return { user, account: user.account };
}

/** Who gets a claim's credit and its replacement. */
export async function creditedBuyer(tx: Db, order: Order): Promise<Buyer> {
  const { email, location } = order;
  const { user, account } = await recipientOf(tx, order);
  const group = (account && (await tx.findOne(Account, { code: account }))?.group) ?? user?.group;
  return { email, customerId: user?.id, account, location, group, taxExempt: false };
}
