import { sqlOn, type Db } from '../shared/db/database.js';
import { fragment, joined, type Fragment } from '../shared/db/fragment.js';
import type { Amount } from '../shared/money/money.js';
import { containing, pageOf } from './paging.js';
import { sortOf } from './sorting.js';

type ListArguments = Parameters<typeof pageOf>[0] & Parameters<typeof sortOf>[0];

interface ListSql {
  select: string;
  from: Fragment;
  /** Those that are given must all hold. */
  where: Array<Fragment | '' | false | null | undefined>;
  /** As for `sortOf`, with SQL in place of properties. */
  sortKeys: Record<string, string>;
  fallback: Record<string, 'asc' | 'desc'>;
  /** What to add up over all pages. */
  sum?: string;
}

/** Each word must be somewhere in the text that `sql` gives. */
export const wordsIn = (sql: string, search: string | null | undefined): Fragment[] =>
  (search?.match(/\S+/g) ?? []).slice(0, 16).map((word) => fragment(`${sql} ilike ?`, containing(word)));

/** A page and the total of a list that the ORM's `findAndCount` cannot express. */
export async function sqlPage<Row>(
  db: Db,
  args: ListArguments,
  { select, from, where, sortKeys, fallback, sum = '0' }: ListSql,
): Promise<[rows: Row[], total: number, sum: Amount]> {
  const { limit, offset } = pageOf(args);
  const order = sortOf(args, sortKeys, fallback)
    .flatMap((part) => Object.entries(part))
    .map(([sql, direction]) => `${sql} ${direction} nulls last`);
  const conditions = joined([fragment('true'), ...where.flatMap((part) => part || [])], ' and ');
  const { sql, parameters } = joined([from, conditions], ' where ');
  const [rows, [count]] = await Promise.all([
    sqlOn(db)<Row>(`select ${select} from ${sql} order by ${order.join()} limit ? offset ?`, [
      ...parameters,
      limit,
      offset,
    ]),
    sqlOn(db)<{ total: number; sum: Amount }>(
      `select count(*)::int as total, coalesce(sum(${sum}), 0) as sum from ${sql}`,
      parameters,
    ),
  ]);
  return [rows, count!.total, count!.sum];
}
