import type { AccountDetails } from '../../account-requests/details.js';
import type { Db } from '../database.js';
import { Account, Location } from '../entities/index.js';

export async function readAccountDetails(db: Db, account: string): Promise<AccountDetails> {
  const { name, taxId, taxExempt } = await db.findOneOrFail(Account, { code: account });
  const locations = await db.find(Location, { account }, { orderBy: { code: 'asc' } });
  return { name, taxId, taxExempt, locations };
}
