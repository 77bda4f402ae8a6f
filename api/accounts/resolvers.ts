import { can, managesAccount, type Caller } from '../../shared/auth/caller.js';
import { Account, CustomerGroup, Location, User } from '../../shared/db/entities/index.js';
import { groupBy, type Batch } from '../context.js';
import type { Resolvers } from '../generated/types.js';
import { containing, pageOf } from '../paging.js';
import { saveOne } from '../store/apply.js';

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
    async accounts(_root, args, { db }) {
      const like = args.search ? { $ilike: containing(args.search) } : undefined;
      const where = like ? { $or: [{ code: like }, { name: like }] } : {};
      const [accounts, total] = await db.findAndCount(Account, where, { ...pageOf(args), ...BY_CODE });
      return { accounts, total };
    },
    customerGroups: (_root, _args, { db }) => db.findAll(CustomerGroup, BY_CODE),
  },
  Mutation: {
    saveAccount: saveOne('accounts'),
    saveCustomerGroup: saveOne('customerGroups'),
  },
  Account: {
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
