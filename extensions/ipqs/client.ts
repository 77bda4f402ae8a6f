import { VendorError, vendorHttp, type VendorRequest, z } from 'pawl/extension';
import type { Context } from './config.js';

type Query = VendorRequest<z.ZodType>['query'];

const failure = z.object({ success: z.literal(false), message: z.string() });

// Only the score decides, so a detail of another type is dropped rather than failing the check.
const detail = z.union([z.boolean(), z.string(), z.number()]).optional().catch(undefined);
const findings = (...names: string[]) =>
  z.object({
    ...Object.fromEntries(names.map((name) => [name, detail])),
    success: z.literal(true),
    request_id: z.string().optional(),
    fraud_score: z.number().min(0).max(100),
  });

const FINDINGS = {
  ip: findings(
    'proxy',
    'vpn',
    'tor',
    'active_vpn',
    'active_tor',
    'recent_abuse',
    'bot_status',
    'is_crawler',
    'abuse_velocity',
    'connection_type',
    'country_code',
    'ISP',
    'ASN',
  ),
  email: findings(
    'valid',
    'disposable',
    'recent_abuse',
    'honeypot',
    'leaked',
    'suspect',
    'timed_out',
    'dns_valid',
    'deliverability',
  ),
};

export type Findings = Record<string, unknown> & { fraud_score: number; request_id?: string };

const send = ({ config, signal }: Context) =>
  vendorHttp({ vendor: 'IPQS', baseUrl: config.base_url, signal, timeoutMs: 4500 });

/** IPQS refuses with status 200, and may repeat the key. */
const refusal = (message: string, { config }: Context) =>
  new VendorError(`IPQS refused the request: ${message.replaceAll(config.api_key, '[hidden]')}`, {
    retryable: /exceeded your request quota/i.test(message),
  });

/** Gives nothing where IPQS does not take `value` for an address. */
export async function findingsOn(
  kind: keyof typeof FINDINGS,
  value: string,
  query: Query,
  context: Context,
): Promise<Findings | undefined> {
  const reply = await send(context)({
    path: `/json/${kind}/${encodeURIComponent(context.config.api_key)}/${encodeURIComponent(value)}`,
    query,
    reply: z.discriminatedUnion('success', [FINDINGS[kind], failure]),
  });
  if (reply.success) {
    return Object.fromEntries(
      Object.entries(reply).filter(([name, found]) => name !== 'success' && found !== 'N/A'),
    ) as Findings;
  }
  if (kind === 'ip' && /^Invalid IPv[46]/i.test(reply.message)) return undefined;
  throw refusal(reply.message, context);
}

export async function reportRequest(requestId: string, context: Context): Promise<void> {
  const reply = await send(context)({
    path: `/json/report/${encodeURIComponent(context.config.api_key)}`,
    query: { request_id: requestId },
    reply: z.discriminatedUnion('success', [z.object({ success: z.literal(true) }), failure]),
  });
  if (!reply.success) throw refusal(reply.message, context);
}
