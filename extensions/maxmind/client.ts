import { VendorError, vendorHttp, z } from 'pawl/extension';
import type { Context } from './config.js';

const errorReply = z.object({ code: z.string().regex(/^[A-Z_]{1,60}$/) });

export async function post<Reply extends z.ZodType>(
  path: string,
  json: unknown,
  reply: Reply,
  { config, signal }: Context,
): Promise<z.output<Reply>> {
  const { account_id, license_key, base_url, sandbox } = config;
  const send = vendorHttp({
    vendor: 'MaxMind',
    baseUrl: base_url ?? `https://${sandbox ? 'sandbox' : 'minfraud'}.maxmind.com`,
    headers: { authorization: `Basic ${Buffer.from(`${account_id}:${license_key}`).toString('base64')}` },
    signal,
    timeoutMs: 4500,
  });
  try {
    return await send({ path: `/minfraud/v2.0/${path}`, json, reply });
  } catch (error) {
    const code = error instanceof VendorError && errorReply.safeParse(error.body).data?.code;
    throw code ? new VendorError(`${error.message} Its code is ${code}.`, error) : error;
  }
}
