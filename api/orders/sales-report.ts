import { sqlOn } from '../../shared/db/database.js';
import { money, sum, type Amount } from '../../shared/money/money.js';
import type { Resolvers } from '../generated/types.js';
import { timeZoneOf } from '../time-zones.js';

interface Row {
  period: string;
  currency: string;
  orders: number;
  sales: Amount;
  refunded: Amount;
}

const REPORT = `
  with asked as not materialized (
    select ?::timestamptz as since, ?::timestamptz as until, ?::text as period, ?::text as zone, ?::text as channel
  ),
  sale as not materialized (
    select id, placed_at, currency, grand_total from asked, sales_order
    where state <> 'Cancelled' and replaces_order_id is null and (asked.channel is null or sales_order.channel = asked.channel)
  ),
  movement as (
    select date_trunc(period, placed_at at time zone zone) as start, currency, count(*) as orders, sum(grand_total) as sales, 0 as refunded
    from asked, sale where placed_at >= since and placed_at < until group by 1, 2
    union all
    select date_trunc(period, created_at at time zone zone), currency, 0, 0, sum(amount)
    from asked, refund join sale on sale.id = order_id where created_at >= since and created_at < until group by 1, 2
  )
  select to_char(start, 'YYYY-MM-DD') as period, currency, sum(orders)::int as orders, sum(sales) as sales, sum(refunded) as refunded
  from movement group by start, currency order by currency, start`;

function figuresOf(rows: Row[], currency: string) {
  const orders = rows.reduce((count, row) => count + row.orders, 0);
  const sales = sum(rows.map((row) => row.sales));
  const refunded = sum(rows.map((row) => row.refunded));
  return {
    orders,
    sales: money(sales, currency),
    averageOrder: money(sales.div(orders || 1), currency),
    refunded: money(refunded, currency),
    net: money(sales.minus(refunded), currency),
  };
}

export const salesReportResolvers: Resolvers = {
  Query: {
    async salesReport(_root, args, { db }) {
      const rows = await sqlOn(db)<Row>(REPORT, [
        args.from,
        args.to,
        args.period ?? 'DAY',
        await timeZoneOf(db, args),
        args.channel ?? null,
      ]);
      return [...new Set(rows.map(({ currency }) => currency))].map((currency) => {
        const own = rows.filter((row) => row.currency === currency);
        return {
          currency,
          total: figuresOf(own, currency),
          periods: own.map((row) => ({ period: row.period, figures: figuresOf([row], currency) })),
        };
      });
    },
  },
};
