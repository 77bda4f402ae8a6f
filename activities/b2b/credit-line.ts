import { availableCredit } from '../../shared/b2b/terms.js';
import { lockName, type Db } from '../../shared/db/database.js';
import { Account, Receivable } from '../../shared/db/entities/index.js';
import { accountBalance } from '../../shared/db/reads/receivables.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { Decimal, toAmount, type Amount } from '../../shared/money/money.js';
import { problem, Refusal, type Problem } from '../../shared/problems.js';

/** Why the account cannot owe this much more, or nothing where it can. */
export async function creditProblem(
  db: Db,
  account: Account | undefined,
  more: Decimal,
  currency: string,
  field?: string,
): Promise<Problem | undefined> {
  if (account?.terms?.currency !== currency)
    return problem('PAYMENT_UNAVAILABLE', `The buyer has no net terms in ${currency}.`, field);
  if (account.terms.creditHold)
    return problem('CREDIT_HOLD', 'The account is on credit hold, so it cannot buy more on terms.', field);
  const available = availableCredit(account.terms, await accountBalance(db, account.code, currency));
  if (!available?.lt(more)) return undefined;
  const message = `This needs ${toAmount(more, currency)} ${currency} of credit, and the account has ${toAmount(available, currency)} left.`;
  return problem('CREDIT_LIMIT_EXCEEDED', message, field);
}

/** Raises the credit that the order uses to `balance`, unless it has that much already. */
export async function takeCreditLine(
  tx: Db,
  wanted: { orderId: string; account: string; currency: string; balance: Amount },
  field?: string,
): Promise<void> {
  const { orderId, account: code, currency, balance } = wanted;
  // Only what raises an account's balance has to line up.
  await lockName(tx, `terms:${code}`);
  const more = new Decimal(balance).minus((await tx.findOne(Receivable, { orderId }))?.balance ?? 0);
  if (more.lte(0)) return;
  const refusal = await creditProblem(tx, await tx.findOneOrFail(Account, { code }), more, currency, field);
  if (refusal) throw new Refusal([refusal]);
  await saveRows(tx, Receivable, [wanted]);
}

export async function lowerCreditLine(tx: Db, orderId: string, balance = new Decimal(0)): Promise<void> {
  if (balance.isZero()) await tx.nativeDelete(Receivable, { orderId });
  else await tx.nativeUpdate(Receivable, { orderId }, { balance: balance.toString() });
}
