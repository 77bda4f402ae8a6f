import { sqlOn } from '../../shared/db/database.js';
import { money, type Amount } from '../../shared/money/money.js';
import type { Context } from '../context.js';
import type { QueryStoreCreditBalancesArgs } from '../generated/types.js';
import { containing, pageOf } from '../paging.js';
import { sortOf } from '../sorting.js';

const MATCHING = `
  select * from (
    select holder, balance, "changedAt", account.code as account, app_user.email as "customerEmail",
      coalesce(account.name, app_user.name, app_user.email) as name, app_user.account is null as spendable
    from (
      select holder, sum(amount) as balance, max(created_at) as "changedAt"
      from credit_entry where currency = ? group by holder
    ) sums
    left join account on account.code = substring(holder from '^account:(.+)')
    left join app_user on app_user.id = substring(holder from '^customer:(.+)')::uuid
  ) named
  where concat_ws(' ', name, account, "customerEmail") ilike ? and (balance > 0) = coalesce(?, balance > 0)`;

const SORTS = { name: 'name', balance: 'balance', changed_at: 'changedAt' } as const;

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
  const { limit, offset } = pageOf(args);
  const order = sortOf(args, SORTS, { changedAt: 'desc', holder: 'asc' })
    .flatMap((keys) => Object.entries(keys))
    .map(([column, direction]) => `"${column}" ${direction}`);
  const filters = [currency, containing(args.search ?? ''), args.hasCredit ?? null];
  const sql = sqlOn(db);
  const [rows, [all]] = await Promise.all([
    sql<Row>(`${MATCHING} order by ${order.join()} limit ? offset ?`, [...filters, limit, offset]),
    sql<{ total: number; sum: Amount }>(
      `select count(*)::int as total, coalesce(sum(balance), 0) as sum from (${MATCHING}) matching`,
      filters,
    ),
  ]);
  return {
    balances: rows.map((row) => ({
      ...row,
      balance: money(row.balance, currency),
      changedAt: new Date(row.changedAt),
    })),
    total: all!.total,
    sum: money(all!.sum, currency),
  };
}
