import { PublishCommand, SNSClient } from '@aws-sdk/client-sns';
import {
  awsClientOptions,
  awsCodeOf,
  awsError,
  perSettings,
  unexpectedReply,
  type DeliveryResult,
  type SmsMessage,
  type StrategyContext,
} from 'pawl/extension';
import type { Config } from './config.js';

const VENDOR = 'Amazon SNS';

const clientOf = perSettings((config: Config) => new SNSClient(awsClientOptions(config)));

const attribute = (StringValue: string) => ({ DataType: 'String', StringValue });

export async function send(
  { to, text }: SmsMessage,
  { config, signal }: StrategyContext<Config>,
): Promise<DeliveryResult> {
  const command = new PublishCommand({
    PhoneNumber: to,
    Message: text,
    MessageAttributes: {
      'AWS.SNS.SMS.SMSType': attribute(config.sms_type),
      ...(config.sender_id && { 'AWS.SNS.SMS.SenderID': attribute(config.sender_id) }),
    },
  });
  try {
    const { MessageId } = await clientOf(config).send(command, { abortSignal: signal });
    if (!MessageId) throw unexpectedReply(VENDOR);
    return { status: 'sent', providerId: MessageId };
  } catch (thrown) {
    const error = awsError(VENDOR, thrown);
    // The settings were checked when they were saved, so the parameter is the number or the text.
    if (awsCodeOf(error).startsWith('InvalidParameter')) return { status: 'rejected', reason: error.message };
    throw error;
  }
}
