import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { DeliveryStrategy, EmailMessage, SmsMessage } from '../../shared/strategies/delivery.js';

/** Sends nothing, and keeps each mail or SMS as a text file. */
export const folderDelivery = (folder: string): DeliveryStrategy<EmailMessage | SmsMessage> => ({
  name: 'folder',
  async send(message) {
    const { id, template, to, text } = message;
    const head = 'subject' in message ? `To: ${to}\nSubject: ${message.subject}` : `SMS to: ${to}`;
    const name = `${template}-${id}.txt`;
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await writeFile(path.join(folder, name), `${head}\nDate: ${new Date().toISOString()}\n\n${text}\n`, {
      mode: 0o600,
    });
    return { status: 'sent', providerId: name };
  },
});
