import type { FilterQuery } from '@mikro-orm/postgresql';
import type { Db } from '../../shared/db/database.js';
import { Card, PaymentTransaction } from '../../shared/db/entities/index.js';
import { findRows } from '../../shared/db/rows.js';
import { toAmount } from '../../shared/money/money.js';
import type { PaymentRequest } from '../../shared/payments/messages.js';
import type { PaymentResult, PaymentSource } from '../../shared/strategies/payment.js';
import type { GatewayLine } from './gateway-line.js';

/** A transaction's row, with all that it takes to put it to its gateway. */
export interface Movement {
  row: PaymentTransaction;
  parent?: PaymentTransaction;
  request: PaymentRequest;
  /** For an authorization or a charge. */
  source?: PaymentSource;
  line: GatewayLine;
}

export async function sourceOf(
  db: Db,
  row: PaymentTransaction,
  { token }: PaymentRequest,
): Promise<PaymentSource | undefined> {
  const { cardId, initiator = 'buyer' } = row;
  if (!cardId) return token === undefined ? undefined : { token };
  const card = (await findRows(db, Card, { id: cardId, status: 'kept' }))[0]?.handle;
  if (!card || initiator === 'buyer') return card && { card, initiator };
  // Card networks tie a merchant's later use of a card to the payment that the buyer made with it.
  const where = {
    cardId,
    initiator: 'buyer',
    status: ['authorized', 'captured'],
  } satisfies FilterQuery<PaymentTransaction>;
  const first = await db.findOne(PaymentTransaction, where, { orderBy: { createdAt: 'asc' } });
  return { card, initiator, firstTransactionId: first?.gatewayId };
}

const basics = ({ id, amount, currency }: PaymentTransaction) => ({
  reference: id,
  amount: toAmount(amount, currency),
  currency,
});

/** An answer that cannot be read is an unknown outcome, because the money may have moved. */
function readable(result: PaymentResult): PaymentResult {
  const { status } = result;
  if (status === 'declined' || status === 'error') return result;
  if (['approved', 'held_for_review', 'action_required'].includes(status) && result.transactionId)
    return result;
  throw new Error(`The gateway answered "${status}", which is no known status or lacks its transaction id`);
}

export function callGateway({ row, parent, request, source, line }: Movement): Promise<PaymentResult> {
  const payment = { ...basics(row), ...request.payer, source: source! };
  const followUp = { ...basics(row), transactionId: parent?.gatewayId ?? '' };
  const unsupported: PaymentResult = {
    status: 'error',
    message: `The gateway ${line.gateway.name} has no ${row.type}.`,
  };
  if (!parent && !source) return Promise.resolve({ status: 'error', message: 'The card is no longer kept.' });
  const answer = line.call(async (gateway, context) => {
    switch (row.type) {
      case 'authorization':
        return gateway.authorize(payment, context);
      case 'charge':
        return gateway.charge?.(payment, context) ?? unsupported;
      case 'capture':
        return gateway.capture(followUp, context);
      case 'void':
        return gateway.void(followUp, context);
      case 'refund':
        return gateway.refund(followUp, context);
      case 'release':
        return gateway.approveHeldTransaction?.(followUp, context) ?? unsupported;
      case 'continue':
        return (
          gateway.continuePayment?.({ ...followUp, response: request.response ?? '' }, context) ?? unsupported
        );
    }
  });
  return answer.then(readable);
}

export const lookUp = ({ row, parent, line }: Movement): Promise<PaymentResult | null> =>
  line.call(async (gateway, context) => {
    const found = await gateway.lookUp(
      { ...basics(row), type: row.type, transactionId: parent?.gatewayId, firstSentAt: row.firstSentAt! },
      context,
    );
    return found && readable(found);
  });
