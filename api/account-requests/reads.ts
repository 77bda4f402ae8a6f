import { raw, type FilterQuery } from '@mikro-orm/postgresql';
import { differencesOf, type Difference } from '../../shared/account-requests/details.js';
import { can, managesAccount, type Caller } from '../../shared/auth/caller.js';
import { Account, AccountRequest } from '../../shared/db/entities/index.js';
import { readAccountDetails } from '../../shared/db/reads/account-details.js';
import { isKeyedHash } from '../../shared/runtime/keys.js';
import type { Context } from '../context.js';
import type { QueryAccountRequestsArgs } from '../generated/types.js';
import { isOrderNumber } from '../orders/reads.js';
import { containing, pageOf } from '../paging.js';
import { sortOf } from '../sorting.js';

const SORTS = {
  number: 'number',
  status: 'status',
  company_name: 'companyName',
  created_at: 'createdAt',
} as const;

function visibleTo(caller: Caller): FilterQuery<AccountRequest> {
  if (can(caller, 'customers.view') || can(caller, 'customers.edit')) return {};
  const { userId, membership } = caller;
  const own = { kind: 'registration', userId: userId! } as const;
  return managesAccount(membership)
    ? { $or: [own, { kind: 'account_change', account: membership!.account }] }
    : own;
}

export const findRequest = async ({ db, caller }: Context, id: string) =>
  isKeyedHash(id) ? db.findOne(AccountRequest, { $and: [{ id }, visibleTo(caller)] }) : null;

export async function listRequests({ db, caller }: Context, args: Partial<QueryAccountRequestsArgs>) {
  const { kind, status } = args;
  const search = args.search?.trim();
  const filters = [
    visibleTo(caller),
    kind && { kind },
    status && { status },
    search && {
      $or: [
        { companyName: { $ilike: containing(search) } },
        { userId: { email: { $ilike: containing(search) } } },
        ...(isOrderNumber(search) ? [{ number: search }] : []),
      ],
    },
  ];
  const [requests, total] = await db.findAndCount(
    AccountRequest,
    { $and: filters.filter(Boolean) } as FilterQuery<AccountRequest>,
    { ...pageOf(args), orderBy: sortOf(args, SORTS, { number: 'desc' }) },
  );
  return { requests, total };
}

export async function readDifferences(
  { db }: Context,
  { status, account, before, change }: AccountRequest,
): Promise<Difference[]> {
  if (!before || !change) return [];
  return differencesOf(
    before,
    change,
    status === 'pending' ? await readAccountDetails(db, account!) : before,
  );
}

/** Names and tax IDs are compared without their case, spaces and punctuation. */
export async function similarAccounts({ db }: Context, { application, account }: AccountRequest) {
  if (!application) return [];
  const bare = (sql: string) => `nullif(regexp_replace(lower(${sql}), '[[:space:][:punct:]]', '', 'g'), '')`;
  const isSimilar = raw<object, string>(
    `(${bare('name')} = ${bare('?')} or ${bare('tax_id')} = ${bare('?')})`,
    [application.companyName, application.taxId ?? ''],
  );
  return db.find(
    Account,
    { [isSimilar]: [], code: { $ne: account ?? '' } },
    { orderBy: { code: 'asc' }, limit: 10 },
  );
}
