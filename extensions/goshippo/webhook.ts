import { createHash } from 'node:crypto';
import { hasHmac, optional, parseInput, readJson, text, z, type Route } from 'pawl/extension';
import { carrier } from './carrier.js';
import { trackingOf } from './tracking.js';

const time = z.iso.datetime({ offset: true }).transform((value) => new Date(value));
const envelope = z.object({ event: z.string(), data: z.unknown() });
const track = z.object({
  tracking_number: text(),
  eta: optional(time).catch(undefined),
  tracking_status: optional(
    z.object({
      status: z.string(),
      substatus: optional(z.object({ code: z.string().nullish() })),
      status_details: z.string().nullish(),
      status_date: optional(time),
    }),
  ),
});

/** The signed time is not checked for age, since an old update changes nothing. */
export const webhook: Route = async ({ body, headers }, { providersOf, startWorkflow }) => {
  const [, signedAt, signature] =
    /^t=(\d+),\s*v1=(\w+)$/.exec(String(headers['shippo-auth-signature'])) ?? [];
  const signed = Buffer.concat([Buffer.from(`${signedAt}.`), body]);
  const providers = providersOf(carrier, { disabledToo: true })
    .filter(
      ({ config: { webhook_secret: key } }) => key && hasHmac(signed, signature, { key, encoding: 'hex' }),
    )
    .map(({ code }) => code);
  if (providers.length === 0)
    return { status: 401, body: 'The signature is wrong, or no webhook_secret is set.' };

  const { event, data } = readJson(body, envelope);
  if (event !== 'track_updated') return;
  const { tracking_number: trackingNumber, tracking_status: scan, eta } = parseInput(track, data);
  const tracking =
    scan?.status_date &&
    trackingOf({
      status: scan.status,
      substatus: scan.substatus?.code,
      detail: scan.status_details,
      at: scan.status_date,
      eta,
    });
  if (!tracking) return;
  const id = createHash('sha256').update(body).digest('hex');
  await startWorkflow('recordScan', { providers, trackingNumber, tracking }, { id });
};
