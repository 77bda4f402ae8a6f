import { seededRandom } from './random.js';

export type Outcome = 'approve' | 'decline' | 'hold' | 'hold-unauthorized';
export type TransactionType = 'authOnlyTransaction' | 'authCaptureTransaction' | 'refundTransaction';

export const CARD_TYPES = {
  visa: 'Visa',
  mastercard: 'MasterCard',
  amex: 'AmericanExpress',
  discover: 'Discover',
  jcb: 'JCB',
  diners: 'DinersClub',
};
export const CVV_CODES = { match: 'M', mismatch: 'N', missing: 'S' };

export interface CardOptions {
  outcome?: Outcome;
  brand?: keyof typeof CARD_TYPES;
  cvv?: keyof typeof CVV_CODES;
}

export interface Card extends Required<CardOptions> {
  id: string;
  last4: string;
  expiry: string;
}

export type Fields = Record<string, string>;

/** A line of the ledger. Amounts are text with two decimals. */
export interface Transaction {
  transId: string;
  /** As it was created. A capture or a void changes only the status. */
  type: TransactionType;
  status: string;
  invoiceNumber?: string;
  authAmount: string;
  /** Filled in before any capture, as at the gateway. */
  settleAmount: string;
  refTransId?: string;
  cardId: string;
  customerProfileId?: string;
  networkTransId: string;
  cvvCode: string;
  filters: Array<{ name: string; action: string }>;
  billTo?: Fields;
  shipTo?: Fields;
  processingOptions?: Record<string, boolean | string>;
  subsequentAuthInformation?: Fields;
  submittedAt: Date;
  batchId?: string;
}

export interface Profile {
  customerProfileId: string;
  merchantCustomerId?: string;
  description?: string;
  email?: string;
  paymentProfiles: Array<{ customerPaymentProfileId: string; cardId: string; billTo?: Fields }>;
}

export interface Batch {
  batchId: string;
  settledAt: Date;
  transactions: Transaction[];
}

type NewTransaction = Pick<Transaction, 'type' | 'status' | 'authAmount' | 'cardId'> & Partial<Transaction>;

const SETTLES_AS: Record<string, string> = {
  capturedPendingSettlement: 'settledSuccessfully',
  refundPendingSettlement: 'refundSettledSuccessfully',
};

export const isHeld = ({ status }: Transaction) =>
  status === 'FDSPendingReview' || status === 'FDSAuthorizedPendingReview';

export const isUncaptured = (transaction: Transaction) =>
  transaction.status === 'authorizedPendingCapture' || isHeld(transaction);

/** One merchant account: everything that the gateway remembers. */
export class Account {
  readonly currency = 'USD';
  readonly transactions: Transaction[] = [];
  readonly profiles: Profile[] = [];
  readonly batches: Batch[] = [];
  readonly cards = new Map<string, Card>();
  readonly tokens = new Map<string, { card: Card; issuedAt: number }>();
  /** The latest transaction for each set of the fields that the duplicate check compares. */
  readonly fingerprints = new Map<string, Transaction>();
  duplicateCheck = true;
  voidsHeld = true;

  readonly #byId = new Map<string, Transaction>();
  readonly #usedIds = new Set<string>();
  readonly #random: () => number;

  constructor(seed: number | string) {
    this.#random = seededRandom(seed, 'ids');
  }

  /** Unique and in no order, so that nothing can come to rely on one. */
  newId(): string {
    for (;;) {
      const id = String(60_000_000_000 + Math.floor(this.#random() * 2 ** 32));
      if (!this.#usedIds.has(id)) {
        this.#usedIds.add(id);
        return id;
      }
    }
  }

  newCard({ outcome = 'approve', brand = 'visa', cvv = 'match' }: CardOptions = {}): Card {
    const id = this.newId();
    const card = { id, outcome, brand, cvv, last4: id.slice(-4), expiry: '2039-12' };
    this.cards.set(id, card);
    return card;
  }

  record(fields: NewTransaction): Transaction {
    const transaction = {
      transId: this.newId(),
      settleAmount: fields.authAmount,
      networkTransId: `N${this.newId()}`,
      cvvCode: 'P',
      filters: [],
      submittedAt: new Date(),
      ...fields,
    };
    this.transactions.push(transaction);
    this.#byId.set(transaction.transId, transaction);
    return transaction;
  }

  find(transId: string | undefined): Transaction | undefined {
    return this.#byId.get(transId ?? '');
  }

  get(transId: string): Transaction {
    const transaction = this.find(transId);
    if (!transaction) throw new Error(`The simulator has no transaction ${transId}`);
    return transaction;
  }

  cardOf({ cardId }: { cardId: string }): Card {
    return this.cards.get(cardId) as Card;
  }

  unsettled(): Transaction[] {
    return this.transactions.filter(({ batchId }) => !batchId);
  }

  /** Declined and voided transactions leave with the batch too, and keep their status. */
  settleBatch(settledAt: Date): Batch {
    const transactions = this.unsettled().filter((transaction) => !isUncaptured(transaction));
    const batch = { batchId: this.newId(), settledAt, transactions };
    for (const transaction of transactions) {
      transaction.batchId = batch.batchId;
      transaction.status = SETTLES_AS[transaction.status] ?? transaction.status;
    }
    this.batches.push(batch);
    return batch;
  }
}
