import { domainToASCII } from 'node:url';
import { SendEmailCommand, SESv2Client } from '@aws-sdk/client-sesv2';
import {
  awsClientOptions,
  awsCodeOf,
  awsError,
  mailbox,
  perSettings,
  unexpectedReply,
  type DeliveryResult,
  type EmailMessage,
  type StrategyContext,
  type VendorError,
} from 'pawl/extension';
import type { Config } from './config.js';

const VENDOR = 'Amazon SES';

const clientOf = perSettings((config: Config) => new SESv2Client(awsClientOptions(config)));

const isAscii = (text: string) => /^[ -~]+$/.test(text);
const utf8 = (Data: string) => ({ Data, Charset: 'UTF-8' });

/** SES wants a name outside ASCII as RFC 2047 words. Eleven characters always fit into one. */
function sender({ default_from_email: address, default_from_name: name }: Config): string {
  if (!name || isAscii(name)) return mailbox(address, name);
  const words = name
    .match(/.{1,11}/gsu)!
    .map((part) => `=?UTF-8?B?${Buffer.from(part).toString('base64')}?=`);
  return `${words.join(' ')} <${address}>`;
}

/** An address that is not verified passes once it is, or once the account has left the sandbox. */
const isFinal = (error: VendorError) =>
  ['MessageRejected', 'BadRequestException'].includes(awsCodeOf(error)) &&
  !/not verified/i.test(error.message);

export async function send(
  mail: EmailMessage,
  { config, signal }: StrategyContext<Config>,
): Promise<DeliveryResult> {
  const [local = '', domain = ''] = mail.to.split('@');
  if (!isAscii(local))
    return { status: 'rejected', reason: `${VENDOR} takes only ASCII before the @ of an address.` };
  const html = mail.sensitive ? mail.html.replaceAll('<a ', '<a ses:no-track ') : mail.html;
  const command = new SendEmailCommand({
    FromEmailAddress: sender(config),
    Destination: { ToAddresses: [`${local}@${domainToASCII(domain)}`] },
    Content: {
      Simple: {
        Subject: utf8(mail.subject),
        Body: { Text: utf8(mail.text), Html: utf8(html) },
        Headers: [{ Name: 'Auto-Submitted', Value: 'auto-generated' }],
      },
    },
    ConfigurationSetName: config.configuration_set,
  });
  try {
    const { MessageId } = await clientOf(config).send(command, { abortSignal: signal });
    if (!MessageId) throw unexpectedReply(VENDOR);
    return { status: 'sent', providerId: MessageId };
  } catch (thrown) {
    const error = awsError(VENDOR, thrown);
    if (isFinal(error)) return { status: 'rejected', reason: error.message };
    throw error;
  }
}
