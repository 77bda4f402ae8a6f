import type { Notification } from '../../shared/db/entities/index.js';
import { messageOf } from '../../shared/errors.js';
import { DELIVERY_KINDS, RESET_TEMPLATE } from '../../shared/notifications/messages.js';
import { textAsHtml } from '../../shared/notifications/render.js';
import { ask, type Scope } from '../../shared/runtime/scope.js';
import type {
  DeliveryResult,
  DeliveryStrategy,
  EmailMessage,
  SmsMessage,
} from '../../shared/strategies/delivery.js';
import { VendorError } from '../../shared/vendors/error.js';
import { issueResetToken, type ResetToken } from '../auth/password-reset.js';

const SEND_TIMEOUT_MS = 30_000;

export type Attempt = (DeliveryResult | { status: 'unsent'; reason: string }) & {
  delivery?: string;
  retryAfterMs?: number;
};

/** A reset link is no variable. It is added here, after all that a template can say, and is never stored. */
function asEmail({ engine }: Scope, message: Notification, reset?: ResetToken): EmailMessage {
  const from = engine.config.PAWL_MAIL_FROM;
  const text = reset ? `${message.body}\n\n${reset.link ?? reset.token}` : message.body;
  return {
    id: message.id,
    template: message.template,
    messageId: `<${message.id}@${from?.match(/@([\w.-]+)>?$/)?.[1] ?? 'pawl.invalid'}>`,
    from,
    to: message.recipient,
    subject: message.subject ?? '',
    text,
    html: reset?.link ? textAsHtml(message.body, reset.link) : (message.html ?? textAsHtml(text)),
    sensitive: reset !== undefined,
  };
}

async function call<Sent>(scope: Scope, strategy: DeliveryStrategy<Sent>, message: Sent): Promise<Attempt> {
  try {
    const result = await ask(scope, strategy, (context) => strategy.send(message, context), {
      timeoutMs: SEND_TIMEOUT_MS,
    });
    // An extension without types may answer nothing, and to try again would then send twice.
    return result?.status === 'rejected'
      ? { status: 'rejected', reason: messageOf(result.reason) }
      : { status: 'sent', providerId: result?.providerId };
  } catch (error) {
    const retryAfterMs = error instanceof VendorError ? error.retryAfterMs : undefined;
    return { status: 'unsent', reason: messageOf(error), retryAfterMs };
  }
}

/** One try at one message. */
export async function deliver(scope: Scope, message: Notification): Promise<Attempt> {
  const { engine, channel } = scope;
  const { id, medium, template, recipient: to, body: text } = message;
  const strategy: DeliveryStrategy<EmailMessage | SmsMessage> | undefined = engine.strategies.resolve(
    DELIVERY_KINDS[medium],
    { channel },
  );
  if (!strategy)
    return { status: 'unsent', reason: `The channel ${channel.code} has no ${medium} delivery.` };

  const reset = template === RESET_TEMPLATE ? await issueResetToken(engine, message) : undefined;
  if (reset === null) return { status: 'rejected', reason: 'The request has lapsed.' };
  const sent = medium === 'sms' ? { id, template, to, text } : asEmail(scope, message, reset);
  const attempt = { ...(await call(scope, strategy, sent)), delivery: strategy.name };
  if (attempt.status === 'sent') return attempt;

  // A provider's error may quote the message, in any encoding.
  const reason = reset ? attempt.reason.replaceAll(reset.token, '[hidden]') : attempt.reason;
  engine.logger.warn({ notification: id, delivery: strategy.name, reason }, 'A notification was not sent');
  return reset ? { ...attempt, reason: "It was not sent. The worker's log says why." } : attempt;
}
