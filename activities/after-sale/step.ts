import type { Db } from '../../shared/db/database.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { openOrder, type OpenOrder } from '../orders/order-row.js';

/** One transaction that holds the order's row, as every writer of an order does. The request is read again under it. */
export const requestStep = <Row extends { orderId: string }, Result>(
  engine: Engine,
  read: (tx: Db) => Promise<Row>,
  work: (open: OpenOrder, row: Row) => Promise<Result>,
): Promise<Result> =>
  engine.db.transactional(async (tx) => {
    const open = await openOrder(engine, tx, (await read(tx)).orderId);
    return work(open, await read(tx));
  });
