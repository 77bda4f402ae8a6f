import {
  mailbox,
  VendorError,
  vendorHttp,
  z,
  type DeliveryResult,
  type EmailMessage,
  type StrategyContext,
} from 'pawl/extension';
import { baseUrlOf, type Config } from './config.js';

const id = z.string().min(1);
const reply = z.union([
  z.object({ MessageID: id }).transform(({ MessageID }) => MessageID),
  z.object({ TransactionID: id }).transform(({ TransactionID }) => TransactionID),
]);
const refusal = z.object({ Error: z.string() });

// The vendor reads {name} as a merge field, and a buyer may have typed that. Neither change shows in the mail.
const WORD_JOINER = '\u2060';
const literalText = (text: string) => text.replaceAll('{', `{${WORD_JOINER}`);
const literalHtml = (html: string) =>
  html.replace(/<style\b.*?<\/style>|\{/gis, (found) => (found === '{' ? '&#123;' : found));

const requestFor = (mail: EmailMessage, config: Config) => ({
  Recipients: { To: [mail.to] },
  Content: {
    From: mailbox(config.default_from_email, config.default_from_name),
    Subject: literalText(mail.subject),
    Body: [
      { ContentType: 'HTML', Content: literalHtml(mail.html), Charset: 'utf-8' },
      { ContentType: 'PlainText', Content: literalText(mail.text), Charset: 'utf-8' },
    ],
    Headers: { 'Auto-Submitted': 'auto-generated' },
  },
  ...(mail.sensitive && { Options: { TrackOpens: false, TrackClicks: false } }),
});

export async function send(
  mail: EmailMessage,
  { config, signal }: StrategyContext<Config>,
): Promise<DeliveryResult> {
  const headers = { 'X-ElasticEmail-ApiKey': config.api_key };
  const call = vendorHttp({ vendor: 'Elastic Email', baseUrl: baseUrlOf(config), headers, signal });
  try {
    const providerId = await call({ path: '/emails/transactional', json: requestFor(mail, config), reply });
    return { status: 'sent', providerId };
  } catch (error) {
    if (!(error instanceof VendorError)) throw error;
    const said = refusal.safeParse(error.body).data?.Error;
    if (!said) throw error;
    const reason = `Elastic Email answered: ${said}`;
    // Errors have no code, and a wrong key is a 400 too. So only one that names the recipient counts as final.
    if (error.status === 400 && said.toLowerCase().includes(mail.to)) return { status: 'rejected', reason };
    throw new VendorError(reason, error);
  }
}
