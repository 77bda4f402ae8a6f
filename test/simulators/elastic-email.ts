import { randomUUID } from 'node:crypto';
import { reject, Simulator } from './server.js';

export const ELASTIC_KEY = 'elastic-key';

const MAILBOX = /^("([^"\\]|\\.)*" <[^\s<>]+@[^\s<>]+>|[^\s<>]+@[^\s<>]+)$/;

/** Every error is a 400 with a text. Only the text for a wrong key is known to be the vendor's. */
const refuse = (Error) => reject(400, { Error });

export const elasticEmailSimulator = () =>
  new Simulator({
    'POST /v4/emails/transactional'({ headers, json }) {
      if (headers['x-elasticemail-apikey'] !== ELASTIC_KEY) refuse('APIKey Expired');
      const { Recipients, Content } = json ?? {};
      if (!Array.isArray(Recipients?.To) || Recipients.To.length === 0) refuse('Missing recipients');
      for (const address of Recipients.To) if (/[^!-~]/.test(address)) refuse(`Invalid email: ${address}`);
      if (!MAILBOX.test(Content?.From)) refuse('Invalid sender');
      if (!Content.Body?.every(({ ContentType }) => ['HTML', 'PlainText'].includes(ContentType)))
        refuse('Invalid body');
      return { json: { TransactionID: randomUUID(), MessageID: randomUUID() } };
    },
  });
