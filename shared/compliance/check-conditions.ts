import { z } from 'zod';
import type { Db } from '../db/database.js';
import { Account, Channel, CustomerGroup, User } from '../db/entities/index.js';
import { parseInput } from '../input/parse.js';
import { refuse, within } from '../problems.js';
import type { Engine } from '../runtime/engine.js';
import type { Settings } from '../strategies/context.js';
import type { Condition } from './rules.js';

const SHORT_KEYS: Record<string, Record<string, string>> = {
  product_category: { category: 'category_id' },
  product_collection: { collection: 'collection_id' },
  customer_group: { group: 'customer_group_id' },
};

/** Fills in what a core condition may leave to the store, and refuses one about somebody who is not there. */
async function completed(db: Db, type: string, given: Settings): Promise<Settings> {
  const keys = Object.fromEntries(
    Object.entries(given).map(([key, value]) => [SHORT_KEYS[type]?.[key] ?? key, value]),
  );
  const missing = (what: string, field: string) =>
    refuse('NOT_FOUND', `There is no ${what} "${String(keys[field])}".`, field);
  if (type.startsWith('product_price_'))
    return { currency: (await db.findOneOrFail(Channel, { isDefault: true })).currency, ...keys };
  if (type === 'customer_group' && typeof keys.customer_group_id === 'string') {
    if ((await db.count(CustomerGroup, { code: keys.customer_group_id })) === 0)
      missing('customer group', 'customer_group_id');
  }
  if (type !== 'specific_customer') return keys;

  if (Object.keys(keys).length !== 1)
    refuse('INVALID_INPUT', 'Give one of customer_id, email and account.', 'customer_id');
  const { email, account } = keys;
  if (typeof account === 'string' && (await db.count(Account, { code: account })) === 0)
    missing('account', 'account');
  if (typeof email !== 'string') return keys;
  return {
    customer_id:
      (await db.findOne(User, { email: email.trim().toLowerCase() }))?.id ?? missing('customer', 'email'),
  };
}

/** Conditions in the form that they are stored and judged in. */
export async function checkConditions(
  { strategies }: Engine,
  db: Db,
  conditions: Condition[],
): Promise<Condition[]> {
  const checked: Condition[] = [];
  for (const [index, { type, negate, ...given }] of conditions.entries()) {
    const parameters = await within(`conditions.${index}`, async () => {
      const strategy = strategies.resolve('complianceCondition', { name: type });
      const known = strategies.resolveAll('complianceCondition').map(({ name }) => name);
      if (!strategy)
        refuse('NOT_FOUND', `There is no condition "${type}". Known: ${known.join(', ')}.`, 'type');
      return parseInput((strategy.parameters ?? z.object({})).strict(), await completed(db, type, given));
    });
    checked.push({ ...parameters, type, ...(negate && { negate }) });
  }
  return checked;
}
