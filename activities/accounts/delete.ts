import { LockMode } from '@mikro-orm/postgresql';
import type { Db } from '../../shared/db/database.js';
import {
  Account,
  Card,
  ComplianceRule,
  CustomerGroup,
  Location,
  Order,
  PriceList,
  Promotion,
  RecurringOrder,
  User,
} from '../../shared/db/entities/index.js';
import { refuse } from '../../shared/problems.js';
import type { Handler } from '../commands/context.js';
import { assertUnused } from '../unused.js';
import { touchAccount } from './touch.js';

export const deleteCustomerGroup: Handler<'deleteCustomerGroup'> = async ({ tx }, { code }) => {
  if (!(await tx.findOne(CustomerGroup, { code }, { lockMode: LockMode.PESSIMISTIC_WRITE })))
    refuse('NOT_FOUND', `There is no customer group "${code}".`, 'code');
  const promotions = await tx.findAll(Promotion, { fields: ['groups'] });
  const conditions = (await tx.findAll(ComplianceRule)).flatMap((rule) => rule.conditions);
  assertUnused('group', {
    accounts: await tx.count(Account, { group: code }),
    customers: await tx.count(User, { group: code }),
    'price lists': await tx.count(PriceList, { group: code }),
    promotions: promotions.filter(({ groups }) => groups.includes(code)).length,
    'compliance rules': conditions.filter((condition) => condition.customer_group_id === code).length,
  });
  await tx.nativeDelete(CustomerGroup, { code });
};

export const deleteLocation: Handler<'deleteLocation'> = async ({ tx }, { account, code }) => {
  if ((await tx.nativeDelete(Location, { account, code })) === 0)
    refuse('NOT_FOUND', `The account has no location "${code}".`, 'code');
  await assertLocationUnused(tx, account, code);
  await touchAccount(tx, account);
};

export async function assertLocationUnused(tx: Db, account: string, code: string): Promise<void> {
  const there = { account, location: code };
  const recurring = await tx.find(RecurringOrder, { account, status: { $ne: 'CANCELLED' } });
  assertUnused('location', {
    users: await tx.count(User, there),
    'saved cards': await tx.count(Card, { ...there, saved: true }),
    // A later location with this code would show them to its employees.
    orders: await tx.count(Order, there),
    'recurring orders': recurring.filter(({ purchase }) => purchase.location === code).length,
  });
}
