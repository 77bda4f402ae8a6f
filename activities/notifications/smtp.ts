import { createTransport } from 'nodemailer';
import { messageOf } from '../../shared/errors.js';
import type { EmailDeliveryStrategy } from '../../shared/strategies/delivery.js';

/** A 5xx reply to the recipient or the content. One to the sign-in or the sender passes once the settings are mended. */
function isFinal(error: unknown): boolean {
  const { responseCode = 0, command } = error as { responseCode?: number; command?: string };
  return responseCode >= 500 && (command === 'RCPT TO' || command === 'DATA');
}

export function smtpDelivery(url: string): EmailDeliveryStrategy {
  const transport = createTransport({
    url,
    dnsTimeout: 5000,
    connectionTimeout: 10_000,
    greetingTimeout: 10_000,
    socketTimeout: 25_000,
  });
  return {
    name: 'smtp',
    async send({ messageId, from, to, subject, text, html }) {
      try {
        // As an object, so that the address is not parsed as a list.
        const mail = { messageId, from, to: { name: '', address: to }, subject, text, html };
        await transport.sendMail({ ...mail, headers: { 'Auto-Submitted': 'auto-generated' } });
        return { status: 'sent', providerId: messageId };
      } catch (error) {
        if (isFinal(error)) return { status: 'rejected', reason: messageOf(error) };
        throw error;
      }
    },
  };
}
