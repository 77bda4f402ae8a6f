import { placeKey } from 'pawl/extension';
import type { Config, Context } from './config.js';

// A pass is a verification that AgeChecker.Net has told the server is accepted.

export const PASS_TABLE = `
  create table agechecker_pass (
    token text primary key,
    api_key text not null,
    sandbox boolean not null,
    minimum_age integer not null,
    first_name text not null,
    last_name text not null,
    checked_at timestamptz not null,
    email text,
    customer_id uuid references app_user (id) on delete cascade
  );
  create index on agechecker_pass (customer_id);
`;

export interface Pass {
  token: string;
  apiKey: string;
  sandbox: boolean;
  minimumAge: number;
  firstName: string;
  lastName: string;
  checkedAt: Date | string;
  /** Of the first buyer who used it. */
  email?: string | null;
  customerId?: string | null;
}

/** Who wants to use a pass. A guest at the gate has none of these. */
export interface Claimant {
  email?: string;
  customerId?: string;
  /** Those on the order's addresses. */
  names?: string[];
}

type Reader = Pick<Context, 'config' | 'sql'>;

const COLUMNS = `token, api_key as "apiKey", sandbox, minimum_age as "minimumAge", first_name as "firstName",
  last_name as "lastName", checked_at as "checkedAt", email, customer_id as "customerId"`;
const DAY_MS = 86_400_000;

export const OTHER_BUYER = 'This age check belongs to another buyer.';

/** Allows for middle names, titles, hyphens and accents. */
function bearsName({ firstName, lastName }: Pass, name: string): boolean {
  const wordsOf = (text: string) =>
    text
      .split(/[\s,-]+/)
      .map(placeKey)
      .filter(Boolean);
  const words = wordsOf(name);
  const wanted = [wordsOf(firstName)[0], wordsOf(lastName).at(-1)];
  return wanted.every((word) => word !== undefined && words.includes(word));
}

/** Why the pass does not count for this claimant under these settings, if it does not. */
export function faultOf(pass: Pass, { email, names = [] }: Claimant, config: Config): string | undefined {
  if (pass.apiKey !== config.api_key) return 'This age check was made for another store.';
  if (!(pass.minimumAge >= config.minimum_age))
    return `This age check does not show that you are ${config.minimum_age} or older.`;
  if (pass.sandbox && !config.sandbox) return 'This age check was a test.';
  if (Date.now() - new Date(pass.checkedAt).getTime() > config.valid_days * DAY_MS)
    return 'This age check has expired.';
  if (email ? pass.email && pass.email !== email : pass.customerId) return OTHER_BUYER;
  if (names.length > 0 && !names.some((name) => bearsName(pass, name)))
    return 'This age check is for another name than the billing or shipping address has.';
  return undefined;
}

export const findPass = async (token: string, { sql }: Reader): Promise<Pass | undefined> =>
  (await sql<Pass>(`select ${COLUMNS} from agechecker_pass where token = ?`, [token]))[0];

/** Only for a customer, as a guest can type any email address. */
export async function standingPass(claimant: Claimant, { config, sql }: Reader): Promise<Pass | undefined> {
  if (!claimant.customerId) return undefined;
  const passes = await sql<Pass>(`select ${COLUMNS} from agechecker_pass where customer_id = ?`, [
    claimant.customerId,
  ]);
  return passes.find((pass) => !faultOf(pass, claimant, config));
}

/** Stores the pass as the claimant's. False where another buyer was first. */
export async function claimPass(
  pass: Pass,
  { email, customerId }: Claimant,
  { sql }: Reader,
): Promise<boolean> {
  const { token, apiKey, sandbox, minimumAge, firstName, lastName, checkedAt } = pass;
  const claimed = await sql(
    `insert into agechecker_pass as pass values (?, ?, ?, ?, ?, ?, ?, ?, ?)
     on conflict (token) do update set
       email = coalesce(pass.email, excluded.email),
       customer_id = coalesce(pass.customer_id, excluded.customer_id)
     where pass.email is null or excluded.email is null or pass.email = excluded.email
     returning token`,
    [token, apiKey, sandbox, minimumAge, firstName, lastName, checkedAt, email ?? null, customerId ?? null],
  );
  return claimed.length > 0;
}
