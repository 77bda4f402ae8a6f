import { z } from 'zod';
import { can, managesAccount, type Caller } from '../../shared/auth/caller.js';
import { Account, CustomerGroup, Location, User } from '../../shared/db/entities/index.js';
import { code } from '../../shared/input/fields.js';
import { commandMutation } from '../command-mutation.js';
import { groupBy, type Batch } from '../context.js';
import type { Resolvers } from '../generated/types.js';
import { saveOne } from '../store/apply.js';
import { listAccounts, listCustomers } from './lists.js';
import { standingByAccount } from './standing.js';

const BY_CODE = { orderBy: { code: 'asc' } } as const;

const locationsByAccount: Batch<Location[]> = async ({ db }, codes) =>
  groupBy(codes, await db.find(Location, { account: [...codes] }, BY_CODE), (row) => row.account);

const usersByAccount: Batch<User[]> = async ({ db }, codes) =>
  groupBy(
    codes,
    await db.find(User, { account: [...codes] }, { orderBy: { email: 'asc' } }),
    (row) => row.account!,
  );

const seesAll = (caller: Caller) => can(caller, 'customers.view') || managesAccount(caller.membership);

export const accountResolvers: Resolvers = {
  Query: {
    myAccount: (_root, _args, { db, caller: { membership } }) =>
      membership && db.findOne(Account, { code: membership.account }),
    account: (_root, { code }, { db }) => db.findOne(Account, { code }),
    accounts: (_root, args, context) => listAccounts(context, args),
    customer: (_root, { email }, { db }) =>
      db.findOne(User, { kind: 'customer', email: email.trim().toLowerCase() }),
    customers: (_root, args, context) => listCustomers(context, args),
    customerGroups: (_root, _args, { db }) => db.findAll(CustomerGroup, BY_CODE),
  },
  Mutation: {
    saveAccount: saveOne('accounts'),
    saveCustomerGroup: saveOne('customerGroups'),
    deleteCustomerGroup: commandMutation('deleteCustomerGroup', z.object({ code })),
    deleteLocation: commandMutation('deleteLocation', z.object({ account: code, code })),
  },
  CustomerGroup: {
    accountCount: ({ code }, _args, { db }) => db.count(Account, { group: code }),
    customerCount: ({ code }, _args, { db }) => db.count(User, { group: code }),
  },
  Account: {
    status: async ({ code }, _args, context) => (await context.load(standingByAccount, code)).status,
    riskLevel: async ({ code }, _args, context) => (await context.load(standingByAccount, code)).riskLevel,
    locations: async ({ code }, _args, context) =>
      (await context.load(locationsByAccount, code)).filter(
        (location) => seesAll(context.caller) || location.code === context.caller.membership?.location,
      ),
    users: async ({ code }, _args, context) =>
      (await context.load(usersByAccount, code)).filter(
        ({ id }) => seesAll(context.caller) || id === context.caller.userId,
      ),
  },
};
