import {
  VendorError,
  vendorHttp,
  z,
  type DeliveryResult,
  type SmsMessage,
  type StrategyContext,
} from 'pawl/extension';
import type { Config } from './config.js';

/** The number is invalid, has opted out, has no route, or takes no SMS. Other codes pass, or can be mended. */
const FINAL_CODES = [21211, 21610, 21612, 21614];
const FAILED_STATUSES = ['failed', 'undelivered', 'canceled'];

const reply = z.object({ sid: z.string().min(1), status: z.string(), error_message: z.string().nullish() });
const refusal = z.object({ code: z.number(), message: z.string() });

export async function send(
  { to, text }: SmsMessage,
  { config, signal }: StrategyContext<Config>,
): Promise<DeliveryResult> {
  const credentials = Buffer.from(`${config.account_sid}:${config.auth_token}`).toString('base64');
  const headers = { authorization: `Basic ${credentials}` };
  const call = vendorHttp({ vendor: 'Twilio', baseUrl: config.base_url, headers, signal });
  try {
    const { sid, status, error_message } = await call({
      path: `/2010-04-01/Accounts/${config.account_sid}/Messages.json`,
      form: {
        To: to,
        Body: text,
        From: config.from_number,
        MessagingServiceSid: config.messaging_service_sid,
      },
      reply,
    });
    return FAILED_STATUSES.includes(status)
      ? { status: 'rejected', reason: `Twilio marked ${sid} as ${status}. ${error_message ?? ''}` }
      : { status: 'sent', providerId: sid };
  } catch (error) {
    if (!(error instanceof VendorError)) throw error;
    const said = refusal.safeParse(error.body).data;
    if (!said) throw error;
    const reason = `Twilio answered with error ${said.code}: ${said.message}`;
    if (FINAL_CODES.includes(said.code)) return { status: 'rejected', reason };
    throw new VendorError(reason, error);
  }
}
