import { createHmac, randomUUID } from 'node:crypto';
import type { Transaction } from './account.js';
import { CREDENTIALS } from './api.js';
import { codesOf } from './payments.js';

/** `eventType` may leave out "net.authorize.payment.", as in "fraud.approved". */
export function sendWebhook(url: string, eventType: string, transaction: Transaction): Promise<Response> {
  const body = JSON.stringify({
    notificationId: randomUUID(),
    eventType: eventType.startsWith('net.authorize.') ? eventType : `net.authorize.payment.${eventType}`,
    eventDate: new Date(),
    webhookId: randomUUID(),
    payload: {
      responseCode: codesOf(transaction).responseCode,
      avsResponse: 'Y',
      authAmount: Number(transaction.authAmount),
      entityName: 'transaction',
      id: transaction.transId,
    },
  });
  const signature = createHmac('sha512', CREDENTIALS.signature_key).update(body).digest('hex').toUpperCase();
  return fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'X-ANET-Signature': `sha512=${signature}` },
    body,
  });
}
