import { paymentsOf, type Payment } from '../../payments/ledger.js';
import type { Db } from '../database.js';
import { PaymentTransaction } from '../entities/index.js';
import { findRows } from '../rows.js';

export type StoredPayment = Payment<PaymentTransaction>;

export const readTransactions = (db: Db, ownerIds: readonly string[]): Promise<PaymentTransaction[]> =>
  findRows(db, PaymentTransaction, { ownerId: ownerIds }, { orderBy: 'createdAt' });

export const readPayments = async (db: Db, ownerId: string): Promise<StoredPayment[]> =>
  paymentsOf(await readTransactions(db, [ownerId]));
