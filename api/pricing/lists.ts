import type { FilterQuery } from '@mikro-orm/postgresql';
import { PriceList, Promotion } from '../../shared/db/entities/index.js';
import { fragment } from '../../shared/db/fragment.js';
import type { Context } from '../context.js';
import type {
  OfferStatus,
  PriceListEntry,
  QueryPriceListEntriesArgs,
  QueryPriceListsArgs,
  QueryPromotionsArgs,
} from '../generated/types.js';
import { containing, pageOf } from '../paging.js';
import { sortOf } from '../sorting.js';
import { sqlPage, wordsIn } from '../sql-page.js';

type Offer = Pick<PriceList, 'enabled' | 'startsAt' | 'endsAt'>;

export function statusOf({ enabled, startsAt, endsAt }: Offer): OfferStatus {
  const now = new Date();
  if (!enabled) return 'disabled';
  if (endsAt && endsAt <= now) return 'ended';
  return startsAt && startsAt > now ? 'scheduled' : 'active';
}

function withStatus(status: OfferStatus | null | undefined) {
  const now = new Date();
  const isUnended = { $or: [{ endsAt: null }, { endsAt: { $gt: now } }] };
  const filters = {
    disabled: { enabled: false },
    ended: { enabled: true, endsAt: { $lte: now } },
    scheduled: { enabled: true, startsAt: { $gt: now } },
    active: { enabled: true, $and: [isUnended, { $or: [{ startsAt: null }, { startsAt: { $lte: now } }] }] },
  };
  return status ? filters[status] : {};
}

const SORT_KEYS = { code: 'code', starts_at: 'startsAt', ends_at: 'endsAt' } as const;
const BY_CODE = { code: 'asc' } as const;

export async function listPriceLists({ db }: Context, args: Partial<QueryPriceListsArgs>) {
  const like = args.search ? { $ilike: containing(args.search) } : undefined;
  const where: FilterQuery<PriceList> = {
    $and: [withStatus(args.status), like ? { $or: [{ code: like }, { name: like }] } : {}],
  };
  const orderBy = sortOf(args, { ...SORT_KEYS, name: 'name', currency: 'currency' }, BY_CODE);
  const [priceLists, total] = await db.findAndCount(PriceList, where, { ...pageOf(args), orderBy });
  return { priceLists, total };
}

export async function listPromotions({ db }: Context, args: Partial<QueryPromotionsArgs>) {
  const like = args.search ? { $ilike: containing(args.search) } : undefined;
  const where: FilterQuery<Promotion> = {
    $and: [
      withStatus(args.status),
      like ? { $or: [{ code: like }, { coupon: like }, { terms: { name: like } }] } : {},
    ],
  };
  const orderBy = sortOf(args, { ...SORT_KEYS, coupon: 'coupon' }, BY_CODE);
  const [promotions, total] = await db.findAndCount(Promotion, where, { ...pageOf(args), orderBy });
  return { promotions, total };
}

export async function listEntries({ db }: Context, args: Partial<QueryPriceListEntriesArgs>) {
  const [entries, total] = await sqlPage<PriceListEntry>(db, args, {
    select: `sku, min_quantity as "minQuantity", entry.amount as price, base.amount as "basePrice",
             product.name as "productName", product.slug as "productSlug"`,
    from: fragment(
      `price_list_entry as entry join price_list on price_list.code = entry.list
       join variant on variant.id = entry.variant_id join product on product.id = variant.product_id
       left join price as base on base.variant_id = variant.id and base.currency = price_list.currency`,
    ),
    where: [fragment('entry.list = ?', args.code), ...wordsIn("sku || ' ' || product.name", args.search)],
    sortKeys: {
      sku: 'sku',
      product: 'lower(product.name)',
      min_quantity: 'min_quantity',
      price: 'entry.amount',
      base_price: 'base.amount',
    },
    fallback: { sku: 'asc', min_quantity: 'asc' },
  });
  return { entries, total };
}
