import type { EntitySchema, FilterQuery } from '@mikro-orm/postgresql';
import { requestWorkflowId, type RequestKind } from '../../shared/after-sale/messages.js';
import type { Claim, Return } from '../../shared/db/entities/index.js';
import { money, type Amount } from '../../shared/money/money.js';
import { groupBy, type Batch, type Context } from '../context.js';
import type { QueryClaimsArgs } from '../generated/types.js';
import { isOrderNumber, ordersById, visibleTo } from '../orders/reads.js';
import { containing, pageOf } from '../paging.js';
import { sortOf } from '../sorting.js';
import { workflowUrl } from '../workflows.js';

type Row = Claim | Return;

const SORTS = { number: 'number', status: 'status', reason: 'reason', created_at: 'createdAt' };

export async function listRequests<Stored extends Row>(
  { db, caller }: Context,
  entity: EntitySchema<Stored>,
  args: Partial<QueryClaimsArgs>,
): Promise<[Stored[], number]> {
  const { status, from, to } = args;
  const search = args.search?.trim();
  const filters = [
    { orderId: visibleTo(caller) },
    status && { status },
    search &&
      (isOrderNumber(search)
        ? { $or: [{ number: search }, { orderId: { number: search } }] }
        : { orderId: { email: { $ilike: containing(search) } } }),
    from && { createdAt: { $gte: from } },
    to && { createdAt: { $lt: to } },
  ];
  return db.findAndCount(entity, { $and: filters.filter(Boolean) } as FilterQuery<Stored>, {
    ...pageOf(args),
    orderBy: sortOf(args, SORTS, { number: 'desc' }) as object,
  });
}

export const requestsByOrder =
  <Stored extends Row>(entity: EntitySchema<Stored>): Batch<Stored[]> =>
  async ({ db }, ids) => {
    const rows = await db.find(entity, { orderId: [...ids] } as FilterQuery<Stored>, {
      orderBy: { number: 'asc' } as object,
    });
    return groupBy<Stored>(ids, rows, (row) => row.orderId);
  };

const orderOf = async ({ orderId }: Row, _args: unknown, context: Context) =>
  (await context.load(ordersById, orderId))!;

export const inOrderCurrency = async (row: Row, amount: Amount | undefined, context: Context) =>
  amount === undefined ? null : money(amount, (await orderOf(row, {}, context)).currency);

export const requestResolvers = (kind: RequestKind) => ({
  order: orderOf,
  workflowId: ({ id }: Row) => requestWorkflowId(kind, id),
  workflowUrl: ({ id }: Row, _args: unknown, { engine }: Context) =>
    workflowUrl(engine, requestWorkflowId(kind, id)),
});
