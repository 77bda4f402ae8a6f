import { refuse, type ProblemCode } from '../../problems.js';
import type { Counter, Excess } from '../../rates/messages.js';
import { sqlOn, type Db } from '../database.js';

const spanOf = (minutes: number) =>
  minutes > 120 ? `${Math.ceil(minutes / 60)} hours` : minutes === 1 ? 'a minute' : `${minutes} minutes`;

/** The full counter with the longest wait. The event `ownId` is left out, so that a step may run twice. */
export async function findExcess(db: Db, counters: Counter[], ownId = ''): Promise<Excess | undefined> {
  if (counters.length === 0) return undefined;
  const [full] = await sqlOn(db)<{ key: string; seconds: number }>(
    `select key, ceil(extract(epoch from expires_at - now()))::int as seconds
     from json_to_recordset(?) as given (key text, most int),
       lateral (select expires_at from rate_event where counter = key and id <> ? and expires_at > now()
                order by expires_at desc offset most - 1 limit 1) as oldest
     order by seconds desc limit 1`,
    [JSON.stringify(counters), ownId],
  );
  if (!full) return undefined;
  const { what, most, minutes } = counters.find(({ key }) => key === full.key)!;
  const wait = spanOf(Math.min(Math.ceil(full.seconds / 60), minutes));
  return {
    message: `Too many ${what}: the limit is ${most} in ${spanOf(minutes)}. Try again in ${wait}.`,
    retryAfterSeconds: full.seconds,
  };
}

export async function assertWithinRates(
  db: Db,
  counters: Counter[],
  { code = 'RATE_LIMITED', field, ownId }: { code?: ProblemCode; field?: string; ownId?: string } = {},
): Promise<void> {
  const excess = await findExcess(db, counters, ownId);
  if (excess) refuse(code, excess.message, field);
}
