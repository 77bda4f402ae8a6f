import { sqlOn } from '../../shared/db/database.js';
import { CommissionEntry, SalesRep } from '../../shared/db/entities/index.js';
import { Decimal, money, type Amount } from '../../shared/money/money.js';
import { requirePermission } from '../access.js';
import type { Context } from '../context.js';
import { apiError } from '../errors.js';
import type { QueryCommissionStatementArgs } from '../generated/types.js';
import { pageOf } from '../paging.js';

const TOTALS = `
  select currency,
    coalesce(sum(amount) filter (where created_at < since), 0) as opening,
    coalesce(sum(amount) filter (where created_at >= since and amount > 0), 0) as earned,
    coalesce(sum(-amount) filter (where created_at >= since and amount < 0), 0) as "takenBack"
  from commission_entry, (select ?::timestamptz as since) asked
  where rep = ? and created_at < ? and currency = coalesce(?, currency)
  group by currency order by currency`;

type Sums = Record<'opening' | 'earned' | 'takenBack', Amount> & { currency: string };

function totalsView({ currency, opening, earned, takenBack }: Sums) {
  const net = new Decimal(earned).minus(takenBack);
  return {
    currency,
    opening: money(opening, currency),
    earned: money(earned, currency),
    takenBack: money(takenBack, currency),
    net: money(net, currency),
    closing: money(net.plus(opening), currency),
  };
}

export const ownRep = ({ db, caller }: Context): Promise<SalesRep | null> =>
  db.findOne(SalesRep, { userId: caller.userId! });

async function readableRep(context: Context, code: string | null | undefined): Promise<SalesRep | null> {
  const own = await ownRep(context);
  if (!code || code === own?.code) return own;
  requirePermission(context.caller, 'commissions.view');
  return context.db.findOne(SalesRep, { code });
}

export async function commissionStatement(context: Context, args: QueryCommissionStatementArgs) {
  const { db } = context;
  const { from, to } = args;
  if (to <= from) throw apiError('BAD_REQUEST', '`to` must be after `from`.');
  const rep = await readableRep(context, args.rep);
  if (!rep) return null;
  const currency = args.currency?.toUpperCase() || null;
  const [entries, total] = await db.findAndCount(
    CommissionEntry,
    { rep: rep.code, createdAt: { $gte: from, $lt: to }, ...(currency && { currency }) },
    { ...pageOf(args), orderBy: { createdAt: 'asc', id: 'asc' } },
  );
  const sums = await sqlOn(db)<Sums>(TOTALS, [from, rep.code, to, currency]);
  return { rep, entries, total, totals: sums.map(totalsView) };
}
