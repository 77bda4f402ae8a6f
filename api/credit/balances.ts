import { fragment } from '../../shared/db/fragment.js';
import { money, type Amount } from '../../shared/money/money.js';
import type { Context } from '../context.js';
import type { QueryStoreCreditBalancesArgs } from '../generated/types.js';
import { sqlPage, wordsIn } from '../sql-page.js';

const BALANCES = `(
  select holder, balance, "changedAt", account.code as account, app_user.email as "customerEmail",
    coalesce(account.name, app_user.name, app_user.email) as name, app_user.account is null as spendable
  from (
    select holder, sum(amount) as balance, max(created_at) as "changedAt"
    from credit_entry where currency = ? group by holder
  ) sums
  left join account on account.code = substring(holder from '^account:(.+)')
  left join app_user on app_user.id = substring(holder from '^customer:(.+)')::uuid
) named`;

interface Row {
  account: string | null;
  customerEmail: string | null;
  name: string;
  balance: Amount;
  spendable: boolean;
  changedAt: string | Date;
}

export async function storeCreditBalances({ db, channel }: Context, args: QueryStoreCreditBalancesArgs) {
  const { currency } = channel;
  const [rows, total, sum] = await sqlPage<Row>(db, args, {
    select: '*',
    from: fragment(BALANCES, currency),
    where: [
      ...wordsIn(`concat_ws(' ', name, account, "customerEmail")`, args.search),
      typeof args.hasCredit === 'boolean' && fragment('(balance > 0) = ?', args.hasCredit),
    ],
    sortKeys: { name: 'name', balance: 'balance', changed_at: '"changedAt"' },
    fallback: { '"changedAt"': 'desc', holder: 'asc' },
    sum: 'balance',
  });
  return {
    balances: rows.map((row) => ({
      ...row,
      balance: money(row.balance, currency),
      changedAt: new Date(row.changedAt),
    })),
    total,
    sum: money(sum, currency),
  };
}
