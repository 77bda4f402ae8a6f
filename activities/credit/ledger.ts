import { actorOf, SYSTEM, type Actor } from '../../shared/auth/caller.js';
import type { Quote } from '../../shared/checkout/types.js';
import { lockName, type Db } from '../../shared/db/database.js';
import { CreditEntry } from '../../shared/db/entities/index.js';
import { creditBalance, creditHolder } from '../../shared/db/reads/credit.js';
import { Decimal, toAmount } from '../../shared/money/money.js';
import { refuse } from '../../shared/problems.js';

type NewEntry = Pick<CreditEntry, 'id' | 'holder' | 'currency' | 'reason'> & {
  amount: Decimal;
  actor?: Actor;
  orderId?: string;
  note?: string;
};

/** Adds an entry unless its id has one. Takings from one holder line up, and none may overdraw. */
export async function addCredit(
  tx: Db,
  { amount, actor = SYSTEM, ...entry }: NewEntry,
  field?: string,
): Promise<void> {
  const { id, holder, currency } = entry;
  if (amount.isZero()) return;
  if (amount.lt(0)) await lockName(tx, `credit:${holder}`);
  if ((await tx.count(CreditEntry, { id })) > 0) return;
  const balance = amount.lt(0) ? await creditBalance(tx, holder, currency) : undefined;
  if (balance?.plus(amount).lt(0)) {
    refuse(
      'INSUFFICIENT_CREDIT',
      `Only ${toAmount(balance, currency)} ${currency} of store credit is left.`,
      field,
    );
  }
  await tx.insert(CreditEntry, { ...entry, amount: toAmount(amount, currency), actor: actorOf(actor) });
}

export async function spendCredit(
  tx: Db,
  orderId: string,
  { buyer, currency, creditTotal }: Quote,
): Promise<void> {
  const holder = creditHolder(buyer);
  const amount = new Decimal(creditTotal).negated();
  if (holder)
    await addCredit(
      tx,
      { id: `payment:${orderId}`, holder, currency, amount, reason: 'payment', orderId },
      'useStoreCredit',
    );
}

/** For a checkout that is undone. */
export async function releaseCredit(tx: Db, orderId: string): Promise<void> {
  const spent = await tx.findOne(CreditEntry, { id: `payment:${orderId}` });
  if (!spent) return;
  const { holder, currency } = spent;
  await addCredit(tx, {
    id: `release:${orderId}`,
    holder,
    currency,
    amount: new Decimal(spent.amount).negated(),
    reason: 'release',
    orderId,
  });
}
