import type { EntitySchema, FilterQuery } from '@mikro-orm/postgresql';
import { requestWorkflowId, type RequestKind } from '../../shared/after-sale/messages.js';
import type { Claim, Return } from '../../shared/db/entities/index.js';
import { money, type Amount } from '../../shared/money/money.js';
import { groupBy, type Batch, type Context } from '../context.js';
import { ordersById, visibleTo } from '../orders/reads.js';
import { pageOf } from '../paging.js';
import { workflowUrl } from '../workflows.js';

type Row = Claim | Return;

export async function listRequests<Stored extends Row>(
  { db, caller }: Context,
  entity: EntitySchema<Stored>,
  args: { limit?: number | null; offset?: number | null; status?: string | null },
): Promise<[Stored[], number]> {
  const where = { orderId: visibleTo(caller), ...(args.status && { status: args.status }) };
  return db.findAndCount(entity, where as FilterQuery<Stored>, {
    ...pageOf(args),
    orderBy: { number: 'desc' } as object,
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
