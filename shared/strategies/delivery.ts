import type { Settings, Strategy, StrategyContext } from './context.js';

interface Message {
  /** 32 hex digits, the same on every try. */
  id: string;
  /** The template's code, such as `order_placed`. */
  template: string;
}

export interface EmailMessage extends Message {
  /** For the header Message-ID, with its angle brackets. The same on every try. */
  messageId: string;
  /** PAWL_MAIL_FROM, such as `Shop <shop@example.com>`, where it is set. */
  from?: string;
  /** One bare address. */
  to: string;
  /** One line. */
  subject: string;
  text: string;
  html: string;
  /** It holds a link that opens an account. Switch link tracking off, and log none of it. */
  sensitive: boolean;
}

export interface SmsMessage extends Message {
  /** E.164, such as +15125550123. */
  to: string;
  /** At most 1,600 bytes. */
  text: string;
}

export type DeliveryResult =
  /** The provider has taken the message, under its own id. */
  | { status: 'sent'; providerId?: string }
  /** Final: the same message would be refused again. Staff read the reason. */
  | { status: 'rejected'; reason: string };

/**
 * The last one that is on in the channel sends. `send` has 30 seconds. It throws for whatever may pass, such as an
 * outage, a rate limit or a wrong key, and is then called again later. It must not retry by itself.
 */
export interface DeliveryStrategy<Sent, Config = Settings> extends Strategy {
  send(message: Sent, context: StrategyContext<Config>): Promise<DeliveryResult>;
}

export type EmailDeliveryStrategy<Config = Settings> = DeliveryStrategy<EmailMessage, Config>;
export type SmsDeliveryStrategy<Config = Settings> = DeliveryStrategy<SmsMessage, Config>;
