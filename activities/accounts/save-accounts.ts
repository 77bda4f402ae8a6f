import type { Db } from '../../shared/db/database.js';
import { Account, CustomerGroup, Location } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { refuse, within } from '../../shared/problems.js';
import type {
  AccountChange,
  CustomerGroupChange,
  LocationChange,
  MemberChange,
} from '../../shared/store/people-input.js';
import { findOrDraft, writeUser } from '../auth/save-users.js';
import { changedTerms, saveSpendingLimit } from '../b2b/save-terms.js';
import type { CommandContext } from '../commands/context.js';
import { assertRepExists } from '../commissions/save-reps.js';
import { patched } from '../store/patch.js';
import { assertGroupExists } from './groups.js';
import { touchAccount } from './touch.js';

export async function saveCustomerGroup(
  { tx }: CommandContext,
  { code, name }: CustomerGroupChange,
): Promise<void> {
  await saveRows(tx, CustomerGroup, [{ code, name: name ?? code }], name ? {} : { update: [] });
}

async function saveLocation(tx: Db, account: string, change: LocationChange): Promise<void> {
  const { code } = change;
  const fresh: Location = { account, code, name: code, address: undefined, taxExempt: false };
  const location = patched<Location>((await tx.findOne(Location, { account, code })) ?? fresh, change);
  if (location.taxExempt && !location.address) {
    refuse(
      'INVALID_INPUT',
      'An exempt location needs an address, because only what ships there is exempt.',
      'address',
    );
  }
  await saveRows(tx, Location, [location]);
}

async function saveMember(
  tx: Db,
  account: string,
  { role, location, spendingLimit, ...change }: MemberChange,
): Promise<void> {
  const stored = await findOrDraft(tx, change.email, 'customer');
  if (stored.account && stored.account !== account) {
    refuse('INVALID_STATE', `${change.email} belongs to the account ${stored.account}.`, 'email');
  }
  if (location && (await tx.count(Location, { account, code: location })) === 0) {
    refuse('NOT_FOUND', `The account has no location "${location}".`, 'location');
  }
  const membership =
    role === null
      ? { account: null, accountRole: null, location: null }
      : { account, accountRole: role ?? stored.accountRole ?? 'employee', location };
  await writeUser(tx, patched(stored, membership), change);
  const limit = role === null ? null : spendingLimit;
  if (limit !== undefined) await saveSpendingLimit(tx, account, stored.id, limit);
}

export async function saveAccount(
  { tx }: CommandContext,
  { locations = [], users = [], terms: termsChange, ...change }: AccountChange,
): Promise<void> {
  const { code, group } = change;
  await assertGroupExists(tx, group);
  await assertRepExists(tx, change.salesRep, 'salesRep');
  const fresh: Pick<Account, 'code' | 'name' | 'taxExempt'> & Partial<Account> = {
    code,
    name: code,
    taxExempt: false,
  };
  const stored: typeof fresh = (await tx.findOne(Account, { code })) ?? fresh;
  const terms =
    termsChange && (await within('terms', () => changedTerms(tx, code, stored.terms, termsChange)));
  await saveRows(tx, Account, [patched(stored, { ...change, terms })]);
  await touchAccount(tx, code);
  for (const [index, location] of locations.entries())
    await within(`locations.${index}`, () => saveLocation(tx, code, location));
  for (const [index, user] of users.entries())
    await within(`users.${index}`, () => saveMember(tx, code, user));
}
