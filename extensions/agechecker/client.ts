import { VendorError, vendorHttp, z, type VendorRequest } from 'pawl/extension';
import type { Config, Context } from './config.js';
import type { Person } from './person.js';

/** Within the five seconds that a strategy has. */
const TIMEOUT_MS = 4500;

const tokenShape = z.string().regex(/^[\w-]{1,100}$/);

const status = z.enum([
  'accepted',
  'denied',
  'pending',
  'photo_id',
  'signature',
  'phone_validation',
  'sms_sent',
]);

const errorOf = <Code extends string>(code: Code) => z.object({ error: z.object({ code: z.literal(code) }) });
const notCreated = z.object({ status: z.literal('not_created'), reason: z.string().nullish() });
const notFound = errorOf('uuid_not_found');

const verdict = z.object({ status, blocked: z.unknown().optional() });
export type Verdict = z.output<typeof verdict>;

const report = verdict.extend({
  key: z.string(),
  verification: z.object({
    buyer: z.object({ first_name: z.string(), last_name: z.string() }),
    created: z.iso.datetime({ offset: true }),
  }),
  metadata: z.record(z.string(), z.string()).nullish(),
});
type Report = z.output<typeof report>;

/** `anyStatus` is a reply whose HTTP status the vendor does not document. */
async function call<Reply extends z.ZodType, Other extends z.ZodType>(
  { config, signal }: Context,
  request: VendorRequest<Reply>,
  anyStatus: Other,
): Promise<z.output<Reply> | z.output<Other>> {
  const send = vendorHttp({
    vendor: 'AgeChecker.Net',
    baseUrl: config.base_url,
    headers: { 'x-agechecker-secret': config.account_secret },
    timeoutMs: TIMEOUT_MS,
    signal,
  });
  try {
    return await send(request);
  } catch (error) {
    if (!(error instanceof VendorError)) throw error;
    const other = anyStatus.safeParse(error.body);
    if (other.success) return other.data;
    if (!errorOf('invalid_token').safeParse(error.body).success) throw error;
    throw new VendorError('AgeChecker.Net does not know the api_key.', {
      retryable: false,
      status: error.status,
    });
  }
}

/** Only a holder of the secret can set options, so the metadata proves which age was checked. */
const optionsOf = ({ minimum_age, sandbox, merchant_id }: Config) => ({
  min_age: minimum_age,
  metadata: { minage: String(minimum_age), sandbox: String(sandbox), merchant: merchant_id },
});

export function createVerification(person: Person, context: Context) {
  const { address } = person;
  const [dob_year, dob_month, dob_day] = person.dateOfBirth.split('-').map(Number);
  const json = {
    key: context.config.api_key,
    data: {
      first_name: person.firstName,
      last_name: person.lastName,
      address: [address.line1, address.line2].filter(Boolean).join(' '),
      city: address.city,
      state: address.state,
      zip: address.postalCode,
      country: address.country,
      dob_day,
      dob_month,
      dob_year,
      email: person.email,
    },
    options: { ...optionsOf(context.config), customer_ip: person.ip },
  };
  return call(context, { path: '/v1/create', json, reply: verdict.extend({ uuid: tokenShape }) }, notCreated);
}

/** Without a session the popup would go by the dashboard's age. */
export async function createSession(context: Context): Promise<string> {
  const json = { key: context.config.api_key, options: optionsOf(context.config) };
  const request = { path: '/v1/session/create', json, reply: z.object({ uuid: tokenShape }) };
  return (await call(context, request, z.never())).uuid;
}

export async function readVerification(token: string, context: Context): Promise<Report | undefined> {
  if (!tokenShape.safeParse(token).success) return undefined;
  const reply = await call(context, { path: `/v1/status/${token}`, reply: report }, notFound);
  return 'error' in reply ? undefined : reply;
}
