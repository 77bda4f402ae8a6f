import { Decimal, type Amount } from '../../money/money.js';
import { sqlOn, type Db } from '../database.js';

/** What the account owes, with what its running checkouts and unapproved orders will. */
export async function accountBalance(db: Db, account: string, currency: string): Promise<Decimal> {
  const [row] = await sqlOn(db)<{ balance: Amount }>(
    'select coalesce(sum(balance), 0) as balance from receivable where account = ? and currency = ?',
    [account, currency],
  );
  return new Decimal(row!.balance);
}
