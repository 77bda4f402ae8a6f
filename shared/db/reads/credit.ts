import { Decimal } from '../../money/money.js';
import { sqlOn, type Db } from '../database.js';

/** An account's users share its credit. A guest has none. */
export function creditHolder({
  account,
  customerId,
}: {
  account?: string;
  customerId?: string;
}): string | undefined {
  if (account) return `account:${account}`;
  return customerId && `customer:${customerId}`;
}

export async function creditBalance(db: Db, holder: string | undefined, currency: string): Promise<Decimal> {
  if (!holder) return new Decimal(0);
  const [row] = await sqlOn(db)<{ balance: string }>(
    'select coalesce(sum(amount), 0) as balance from credit_entry where holder = ? and currency = ?',
    [holder, currency],
  );
  return new Decimal(row!.balance);
}
