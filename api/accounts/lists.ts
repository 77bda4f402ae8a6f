import { raw, type FilterQuery } from '@mikro-orm/postgresql';
import { Account, User } from '../../shared/db/entities/index.js';
import type { Context } from '../context.js';
import type { QueryAccountsArgs, QueryCustomersArgs } from '../generated/types.js';
import { containing, pageOf } from '../paging.js';
import { sortOf } from '../sorting.js';
import { riskLevelSql, statusSql } from './standing.js';

const SHARED_SORTS = { name: 'name', group: 'group', created_at: 'createdAt' } as const;

const isSet = (wanted: boolean) => (wanted ? { $ne: null } : null);

function sharedFilters({ group, createdFrom, createdTo }: QueryAccountsArgs | QueryCustomersArgs) {
  return [
    group && { group },
    createdFrom && { createdAt: { $gte: createdFrom } },
    createdTo && { createdAt: { $lt: createdTo } },
  ];
}

export async function listAccounts({ db }: Context, args: QueryAccountsArgs) {
  const {
    search,
    salesRep,
    taxExempt,
    hasTerms,
    creditHold,
    currency,
    status,
    riskLevel,
    updatedFrom,
    updatedTo,
  } = args;
  const like = search?.trim() ? { $ilike: containing(search) } : undefined;
  const filters = [
    ...sharedFilters(args),
    like && { $or: [{ code: like }, { name: like }] },
    salesRep && { salesRep },
    typeof taxExempt === 'boolean' && { taxExempt },
    typeof hasTerms === 'boolean' && { terms: isSet(hasTerms) },
    creditHold === true && { terms: { creditHold } },
    creditHold === false && { $or: [{ terms: null }, { terms: { creditHold } }] },
    currency && { terms: { currency: currency.toUpperCase() } },
    status && { [raw(statusSql)]: status },
    riskLevel && { [raw(riskLevelSql)]: riskLevel },
    updatedFrom && { updatedAt: { $gte: updatedFrom } },
    updatedTo && { updatedAt: { $lt: updatedTo } },
  ];
  const sorts = {
    ...SHARED_SORTS,
    code: 'code',
    sales_rep: 'salesRep',
    tax_exempt: 'taxExempt',
    updated_at: 'updatedAt',
  } as const;
  const [accounts, total] = await db.findAndCount(
    Account,
    { $and: filters.filter(Boolean) } as FilterQuery<Account>,
    { ...pageOf(args), orderBy: sortOf(args, sorts, { code: 'asc' }) },
  );
  return { accounts, total };
}

export async function listCustomers({ db }: Context, args: QueryCustomersArgs) {
  const { search, active, hasAccount } = args;
  const like = search?.trim() ? { $ilike: containing(search) } : undefined;
  const filters = [
    { kind: 'customer' },
    ...sharedFilters(args),
    like && { $or: [{ email: like }, { name: like }] },
    typeof active === 'boolean' && { active },
    typeof hasAccount === 'boolean' && { account: isSet(hasAccount) },
  ];
  const sorts = { ...SHARED_SORTS, email: 'email', account: 'account', active: 'active' } as const;
  const [users, total] = await db.findAndCount(User, { $and: filters.filter(Boolean) } as FilterQuery<User>, {
    ...pageOf(args),
    orderBy: sortOf(args, sorts, { email: 'asc' }),
  });
  return { users, total };
}
