import type { AccountDetails } from '../../account-requests/details.js';
import type { Db } from '../database.js';
import { Account, Location } from '../entities/index.js';

export async function readAccountDetails(db: Db, account: string): Promise<AccountDetails> {
  const { name, taxId, taxExempt } = await db.findOneOrFail(Account, { code: account });
  const rows = await db.find(Location, { account }, { orderBy: { code: 'asc' } });
  // Plain objects, because an update would store an entity as its key.
  const locations = rows.map(({ code, name, address, taxExempt }) => ({ code, name, address, taxExempt }));
  return { name, taxId, taxExempt, locations };
}
