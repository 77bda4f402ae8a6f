import { randomUUID } from 'node:crypto';
import { lockName } from '../../shared/db/database.js';
import { creditBalance, creditHolder } from '../../shared/db/reads/credit.js';
import { refuse } from '../../shared/problems.js';
import type { Handler } from '../commands/context.js';
import { addCredit } from './ledger.js';

export const moveMyCreditToAccount: Handler<'moveMyCreditToAccount'> = async (
  { tx, caller },
  { currency },
) => {
  const account = caller.membership?.account ?? refuse('INVALID_STATE', 'You belong to no account.');
  const own = creditHolder({ customerId: caller.userId })!;
  await lockName(tx, `credit:${own}`);
  const amount = await creditBalance(tx, own, currency);
  const id = `transfer:${randomUUID()}`;
  const entry = { currency, reason: 'transfer', actor: caller } as const;
  await addCredit(tx, { ...entry, id: `${id}:out`, holder: own, amount: amount.negated() });
  await addCredit(tx, { ...entry, id: `${id}:in`, holder: creditHolder({ account })!, amount });
};
