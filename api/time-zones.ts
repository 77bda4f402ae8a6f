import { sqlOn, type Db } from '../shared/db/database.js';
import { apiError } from './errors.js';

// PostgreSQL reads every zone's file to list them.
const known = new Set(['UTC']);

/** A report's `timeZone`, once PostgreSQL is sure to know it. */
export async function timeZoneOf(db: Db, args: { timeZone?: string | null }): Promise<string> {
  const name = args.timeZone ?? 'UTC';
  if (known.has(name)) return name;
  if ((await sqlOn(db)('select 1 from pg_timezone_names where name = ?', [name])).length === 0)
    throw apiError('BAD_REQUEST', `"${name}" is not a time zone. Use a name such as America/Chicago.`);
  known.add(name);
  return name;
}
