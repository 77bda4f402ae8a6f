import { sqlOn } from '../../shared/db/database.js';
import { Decimal, money, type Amount } from '../../shared/money/money.js';
import type { Resolvers } from '../generated/types.js';
import { timeZoneOf } from '../time-zones.js';

interface Row {
  period: string;
  currency: string;
  jurisdiction: string;
  strategy: string;
  description: string;
  collected: Amount;
  refunded: Amount;
}

const REPORT = `
  with asked as (select ?::timestamptz as since, ?::timestamptz as until, ?::text as period, ?::text as zone, ?::text as channel),
  movement as (
    select placed_at as at, currency, tax.*, 0 as refunded
    from asked, sales_order,
      lateral (
        select tax_lines from order_line where order_id = sales_order.id
        union all select shipping -> 'taxLines' where shipping is not null
        union all select fee -> 'taxLines' from jsonb_array_elements(fees) fee
      ) taxed,
      jsonb_to_recordset(taxed.tax_lines) as tax(jurisdiction text, strategy text, description text, amount numeric)
    where placed_at >= since and placed_at < until and sales_order.channel = coalesce(asked.channel, sales_order.channel)
    union all
    select created_at, currency, jurisdiction, strategy, description, 0, amount
    from asked, tax_refund join sales_order on sales_order.id = order_id
    where created_at >= since and created_at < until and sales_order.channel = coalesce(asked.channel, sales_order.channel)
  )
  select to_char(date_trunc(period, at at time zone zone), 'YYYY-MM-DD') as period, currency, jurisdiction, strategy, description,
         sum(amount) as collected, sum(refunded) as refunded
  from asked, movement group by 1, 2, 3, 4, 5 order by 1, 2, 3, 4, 5`;

export const taxResolvers: Resolvers = {
  Query: {
    async taxReport(_root, args, { db }) {
      const rows = await sqlOn(db)<Row>(REPORT, [
        args.from,
        args.to,
        args.period ?? 'MONTH',
        await timeZoneOf(db, args),
        args.channel ?? null,
      ]);
      return rows.map(({ currency, collected, refunded, ...row }) => ({
        ...row,
        collected: money(collected, currency),
        refunded: money(refunded, currency),
        net: money(new Decimal(collected).minus(refunded), currency),
      }));
    },
  },
};
