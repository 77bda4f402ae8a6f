import type { Buyer } from '../../checkout/types.js';
import type { Fragment } from '../fragment.js';

export type PriceAudience = Pick<Buyer, 'account' | 'group'>;

const nowWithin = (start: string, end: string) =>
  `now() >= coalesce(${start}, '-infinity') and now() < coalesce(${end}, 'infinity')`;

/** True for a row of `variant` whose sale price, if it has one, counts now. */
export const SALE_IS_ON = nowWithin('variant.sale_starts_at', 'variant.sale_ends_at');

/** An SQL expression over `variant` and `price`: the buyer's offers today, as JSON, or null where there is no price. */
export function offersSql({ account, group }: PriceAudience): Fragment {
  const lists = `from price_list list where list.enabled and list.currency = price.currency
    and (list.account = ? or list.customer_group = ?) and ${nowWithin('list.starts_at', 'list.ends_at')}`;
  const listed = `
    union all
    select case when list.account is null then 'group' else 'contract' end, coalesce(entry.min_quantity, 1),
           coalesce(entry.amount, price.amount * (100 - list.percent_off) * 0.01)
    from (select * ${lists}) list
    left join price_list_entry entry on entry.list = list.code and entry.variant_id = variant.id
    where entry.amount is not null or list.percent_off is not null`;
  const hasLists = account !== undefined || group !== undefined;
  return {
    sql: `(select jsonb_agg(jsonb_build_object('source', source, 'minQuantity', min_quantity, 'amount', amount::text))
      from (
        select 'base' as source, 1 as min_quantity, price.amount
        union all
        select 'sale', 1, price.sale_amount
        where price.sale_amount is not null and ${SALE_IS_ON}
        union all
        select 'tier', "minQuantity", tier.amount from jsonb_to_recordset(price.tiers) as tier("minQuantity" int, amount numeric)
        ${hasLists ? listed : ''}
      ) offer where price.amount is not null)`,
    parameters: hasLists ? [account ?? null, group ?? null] : [],
  };
}
