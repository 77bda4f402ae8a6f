import { hasHmac, type WebhookReading, type WebhookRequest, z } from 'pawl/extension';
import type { Config } from './config.js';

const transactionEvent = z.object({
  payload: z.object({ entityName: z.literal('transaction'), id: z.union([z.string().min(1), z.int()]) }),
});

export function readWebhook(request: WebhookRequest, { signature_key }: Config): WebhookReading {
  if (!signature_key || !isSigned(request, signature_key)) return { genuine: false };
  try {
    const { payload } = transactionEvent.parse(JSON.parse(new TextDecoder().decode(request.body)));
    return { genuine: true, transactionId: String(payload.id) };
  } catch {
    // It is about something else, such as a customer profile.
    return { genuine: true };
  }
}

function isSigned({ body, headers }: WebhookRequest, signatureKey: string): boolean {
  const header = headers['x-anet-signature'];
  const signature = typeof header === 'string' ? /^sha512=([0-9a-f]{128})$/i.exec(header)?.[1] : undefined;
  // The key looks like hex, but the gateway signs with it as text.
  return hasHmac(body, signature, { key: signatureKey, encoding: 'hex', algorithm: 'sha512' });
}
