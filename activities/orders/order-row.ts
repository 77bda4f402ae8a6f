import { LockMode } from '@mikro-orm/postgresql';
import type { Db } from '../../shared/db/database.js';
import { Order, OrderLine, type PaymentTransaction } from '../../shared/db/entities/index.js';
import { readPayments, type StoredPayment } from '../../shared/db/reads/payments.js';
import type { OrderChanges, OrderCommand } from '../../shared/orders/messages.js';
import { isReversal } from '../../shared/payments/ledger.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { openScope, type Scope } from '../../shared/runtime/scope.js';
import { lockLedger } from '../payments/queue.js';
import { patched } from '../store/patch.js';

/** An order with all that decisions about it need, in a transaction that holds its row and its ledger. */
export interface OpenOrder {
  scope: Scope;
  tx: Db;
  order: Order;
  lines: OrderLine[];
  payments: StoredPayment[];
  openedAt: number;
  /** The workflow's time, where it gave one. Deadlines go by it. */
  now: number;
}

/** Checks and records a command. It may queue one movement, whose outcome then decides the answer. */
export type OrderHandler<Type extends keyof OrderChanges> = (
  open: OpenOrder,
  command: OrderCommand<Type>,
) => Promise<{ transactionId: string } | void>;

/** Looks at the order, and does the one thing that it is there for where that is due. True where it changed something. */
export type ReviewRule = (open: OpenOrder) => Promise<boolean>;

export const readLines = (db: Db, orderId: string): Promise<OrderLine[]> =>
  db.find(OrderLine, { orderId }, { orderBy: { position: 'asc' } });

export async function openOrder(engine: Engine, tx: Db, id: string, now = Date.now()): Promise<OpenOrder> {
  const order = await tx.findOneOrFail(Order, { id }, { lockMode: LockMode.PESSIMISTIC_WRITE });
  await lockLedger(tx, id);
  const scope = await openScope(engine, order.channel, tx);
  return {
    scope,
    tx,
    order,
    lines: await readLines(tx, id),
    payments: await readPayments(tx, id),
    openedAt: Date.now(),
    now,
  };
}

export const currentPayment = ({ order, payments }: OpenOrder): StoredPayment | undefined =>
  payments.find(({ root }) => root.id === order.paymentId);

export const transactionsOf = ({ payments }: OpenOrder): PaymentTransaction[] =>
  payments.flatMap(({ root, followUps }) => [root, ...followUps]);

export const unsettledMovement = (open: OpenOrder): PaymentTransaction | undefined =>
  transactionsOf(open).find((row) => row.status === 'pending' && !isReversal(row));

export async function updateOrder(
  open: OpenOrder,
  changes: { [Key in keyof Order]?: Order[Key] | null },
): Promise<void> {
  await open.tx.nativeUpdate(Order, { id: open.order.id }, changes);
  open.order = patched(open.order, changes);
}
