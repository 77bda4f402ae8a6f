import type { Db } from '../../shared/db/database.js';
import { Account, CommissionRate, Order, SalesRep, User } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { refuse } from '../../shared/problems.js';
import {
  rateKey,
  type CommissionRateChange,
  type SalesRepChange,
} from '../../shared/store/commission-input.js';
import { NamedTerms } from '../catalog/terms.js';
import type { CommandContext, Handler } from '../commands/context.js';
import { patched } from '../store/patch.js';
import { assertUnused } from '../unused.js';

export async function assertRepExists(tx: Db, code: string | null | undefined, field: string): Promise<void> {
  if (code && (await tx.count(SalesRep, { code })) === 0)
    refuse('NOT_FOUND', `There is no sales rep "${code}".`, field);
}

async function staffIdFor(tx: Db, code: string, email: string): Promise<string> {
  const user = await tx.findOne(User, { email, kind: 'staff' });
  if (!user) refuse('NOT_FOUND', `${email} is not a member of staff.`, 'staffEmail');
  const other = await tx.findOne(SalesRep, { userId: user.id, code: { $ne: code } });
  if (other) refuse('INVALID_STATE', `${email} is the sales rep "${other.code}" already.`, 'staffEmail');
  return user.id;
}

export async function saveSalesRep(
  { tx }: CommandContext,
  { code, name, staffEmail }: SalesRepChange,
): Promise<void> {
  const stored = (await tx.findOne(SalesRep, { code })) ?? { code, name: code, userId: undefined };
  const userId = staffEmail && (await staffIdFor(tx, code, staffEmail));
  await saveRows(tx, SalesRep, [patched<SalesRep>(stored, { name, userId })]);
}

export const deleteSalesRep: Handler<'deleteSalesRep'> = async ({ tx }, { code }) => {
  await assertRepExists(tx, code, 'code');
  assertUnused('rep', {
    accounts: await tx.count(Account, { salesRep: code }),
    'orders that have earned': await tx.count(Order, { commission: { rep: code } }),
  });
  await tx.nativeDelete(CommissionRate, { rep: code });
  await tx.nativeDelete(SalesRep, { code });
};

export async function saveCommissionRate(
  { tx }: CommandContext,
  change: CommissionRateChange,
): Promise<void> {
  const { rep, percent } = change;
  const id = rateKey(change);
  await assertRepExists(tx, rep, 'rep');
  if (percent === null) {
    await tx.nativeDelete(CommissionRate, { id });
    return;
  }
  const terms = new NamedTerms();
  const category = change.category && terms.name('category', change.category);
  await terms.create(tx);
  await saveRows(tx, CommissionRate, [{ id, rep, category, percent }]);
}
