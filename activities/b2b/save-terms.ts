import type { AccountTerms } from '../../shared/b2b/terms.js';
import type { Db } from '../../shared/db/database.js';
import { Account, Channel, Receivable } from '../../shared/db/entities/index.js';
import { exactAmount, type AmountSetting } from '../../shared/money/money.js';
import { refuse } from '../../shared/problems.js';
import type { AccountChange } from '../../shared/store/people-input.js';
import { patched, required } from '../store/patch.js';

export async function changedTerms(
  tx: Db,
  account: string,
  stored: AccountTerms | undefined,
  change: NonNullable<AccountChange['terms']>,
): Promise<AccountTerms> {
  const terms = patched<AccountTerms>(
    stored ?? {
      netDays: required(change.netDays, 'netDays'),
      currency: (await tx.findOneOrFail(Channel, { isDefault: true })).currency,
      creditHold: false,
    },
    change,
  );
  const { currency, creditLimit } = terms;
  const other = await tx.findOne(Receivable, { account, currency: { $ne: currency } });
  if (other) refuse('INVALID_STATE', `The account still owes money in ${other.currency}.`, 'currency');
  return { ...terms, creditLimit: creditLimit && exactAmount(creditLimit, currency, 'creditLimit') };
}

export async function saveSpendingLimit(
  tx: Db,
  code: string,
  userId: string,
  limit: AmountSetting | null,
): Promise<void> {
  const { spendingLimits = {} } = await tx.findOneOrFail(Account, { code });
  await tx.nativeUpdate(Account, { code }, { spendingLimits: patched(spendingLimits, { [userId]: limit }) });
}
