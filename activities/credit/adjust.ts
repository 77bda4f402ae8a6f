import { lockName } from '../../shared/db/database.js';
import { CreditEntry } from '../../shared/db/entities/index.js';
import { Decimal } from '../../shared/money/money.js';
import { KEY_REUSED, Refusal } from '../../shared/problems.js';
import type { Handler } from '../commands/context.js';
import { addCredit } from './ledger.js';

export const adjustStoreCredit: Handler<'adjustStoreCredit'> = async (
  { tx, caller },
  { entryId: id, holder, currency, amount, note },
) => {
  await lockName(tx, `credit:${holder}`);
  const first = await tx.findOne(CreditEntry, { id });
  if (first && !(first.currency === currency && new Decimal(first.amount).eq(amount) && first.note === note))
    throw new Refusal([KEY_REUSED]);
  await addCredit(
    tx,
    { id, holder, currency, amount: new Decimal(amount), reason: 'adjustment', note, actor: caller },
    'amount',
  );
};
