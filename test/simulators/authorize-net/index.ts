// A strict stand-in for Authorize.net's JSON API. It shares no code with the extension that it tests.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Decimal } from 'decimal.js';
import { Account, type CardOptions, type Outcome, type Transaction } from './account.js';
import { type ApiRequest, CREDENTIALS, handle, parseRequest } from './api.js';
import { type Fault, type FaultMode, Faults } from './faults.js';
import { approvedStatus, decideHold, expire } from './payments.js';
import { sendWebhook } from './webhooks.js';

type ForeignTransaction = { amount: string } & Partial<
  Pick<Transaction, 'type' | 'status' | 'invoiceNumber' | 'refTransId' | 'submittedAt'>
>;

export type AuthorizeNet = Awaited<ReturnType<typeof startAuthorizeNet>>;

export async function startAuthorizeNet({ seed = 1 }: { seed?: number | string } = {}) {
  const account = new Account(seed);
  const faults = new Faults(seed);
  const requests: Array<ApiRequest & { fault?: FaultMode }> = [];

  const server = createServer((incoming, response) => {
    if (incoming.method !== 'POST' || incoming.url !== '/xml/v1/request.api') {
      response.writeHead(404).end();
      return;
    }
    const chunks: Buffer[] = [];
    incoming.on('data', (chunk: Buffer) => chunks.push(chunk));
    // A caller that is killed halfway through its request never gets here.
    incoming.on('end', () => {
      const request = parseRequest(Buffer.concat(chunks).toString());
      requests.push({ ...request, fault: faults.serve(request, response, () => handle(account, request)) });
    });
  });
  // Closing an idle connection as the caller reuses it would be a fault that no test asked for.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  return {
    url,
    /** Ready to be a payment method's config. */
    config: { ...CREDENTIALS, base_url: url },
    /** The ledger, oldest first. This and the next two are live arrays. */
    transactions: account.transactions,
    profiles: account.profiles,
    requests,

    /** What Accept.js would hand the browser, for a card of its own. The outcome stays with the card. */
    issueToken(options?: CardOptions): string {
      const card = account.newCard(options);
      const token = `token-${Number(card.id).toString(36)}`;
      account.tokens.set(token, { card, issuedAt: Date.now() });
      return token;
    },
    setCardOutcome(transId: string, outcome: Outcome): void {
      account.cardOf(account.get(transId)).outcome = outcome;
    },
    settleBatch: ({ at = new Date() } = {}) => account.settleBatch(at),
    decideHold: (transId: string, action: 'approve' | 'decline') =>
      decideHold(account, account.get(transId), action),
    expire: (transId: string) => expire(account.get(transId)),
    /** A transaction made in the merchant interface, or by another system on the same account. */
    addForeignTransaction({
      amount,
      type = 'authOnlyTransaction',
      ...fields
    }: ForeignTransaction): Transaction {
      return account.record({
        type,
        status: approvedStatus(type),
        authAmount: new Decimal(amount).toFixed(2),
        cardId: fields.refTransId ? account.get(fields.refTransId).cardId : account.newCard().id,
        ...fields,
      });
    },
    sendWebhook: (target: string, eventType: string, transId: string) =>
      sendWebhook(target, eventType, account.get(transId)),

    fault: (fault: Fault) => faults.plan(fault),
    /** From now on, this share of all requests is processed but not answered. */
    loseReplies(rate: number): void {
      faults.lossRate = rate;
    },
    clearFaults: () => faults.clear(),

    get duplicateCheck() {
      return account.duplicateCheck;
    },
    set duplicateCheck(isOn) {
      account.duplicateCheck = isOn;
    },
    /** Whether a void works on a held transaction. It is not known what the real gateway does. */
    get voidsHeld() {
      return account.voidsHeld;
    },
    set voidsHeld(isOn) {
      account.voidsHeld = isOn;
    },

    async stop(): Promise<void> {
      faults.cancelPending();
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}
