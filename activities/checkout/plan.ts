import { randomUUID } from 'node:crypto';
import type { Caller } from '../../shared/auth/caller.js';
import { mayManageCard, maySeeCard } from '../../shared/cards/access.js';
import type { CheckoutInput } from '../../shared/checkout/input.js';
import type { CheckoutPlan, PaymentPlan } from '../../shared/checkout/messages.js';
import type { Quote } from '../../shared/checkout/types.js';
import { Card, type Account } from '../../shared/db/entities/index.js';
import { Decimal } from '../../shared/money/money.js';
import { dueOf } from '../../shared/orders/funds.js';
import type { ConfiguredMethod } from '../../shared/payments/method-config.js';
import { keepsCardForEdits } from '../../shared/payments/options.js';
import { refuse } from '../../shared/problems.js';
import type { Scope } from '../../shared/runtime/scope.js';
import { planApproval } from '../b2b/approval.js';
import { planOffline } from '../b2b/offline-methods.js';
import { assertBrand } from '../payments/funding.js';
import { chooseMethod } from '../payments/methods.js';
import { needsAgeCheck } from '../screening/age.js';

interface Priced {
  caller: Caller;
  input: CheckoutInput;
  quote: Quote;
  account?: Account;
}

async function savedCard(
  { db }: Scope,
  { caller, input, quote: { buyer } }: Priced,
  { method, config }: ConfiguredMethod,
) {
  const field = 'payment.savedCardId';
  const card = await db.findOne(Card, { id: input.payment!.savedCardId, saved: true });
  const isBuyers =
    card && (card.account ? card.account === buyer.account : card.customerId === buyer.customerId);
  if (!isBuyers || !(input.byStaff || maySeeCard(caller, card)))
    refuse('NOT_FOUND', 'There is no such saved card.', field);
  if (card.method !== method.code)
    refuse('INVALID_INPUT', `This card belongs to the method "${card.method}".`, field);
  assertBrand(card.details, config.allowed_card_brands, field);
  return { cardId: card.id };
}

function newCard(
  { caller, input, quote }: Priced,
  { method, gateway, config }: ConfiguredMethod,
  captureMode: string,
) {
  const { token, saveCard } = input.payment!;
  if (!token)
    refuse('INVALID_INPUT', "The gateway's card token, or a saved card, is needed.", 'payment.token');
  if (config.require_billing_address && !quote.billingAddress) {
    refuse('INVALID_INPUT', `${method.name} needs a billing address.`, 'billingAddress');
  }
  if (!saveCard)
    return keepsCardForEdits(gateway, captureMode)
      ? { cardId: randomUUID(), newCard: 'for_this_order' as const }
      : {};
  if (!gateway.keepCard) refuse('INVALID_INPUT', `${method.name} cannot save cards.`, 'payment.saveCard');
  if (!quote.buyer.customerId && !quote.buyer.account)
    refuse('INVALID_INPUT', 'Sign in to save a card.', 'payment.saveCard');
  if (!input.byStaff && !mayManageCard(caller, quote.buyer))
    refuse('NOT_ALLOWED', 'An employee saves cards only for their own location.', 'payment.saveCard');
  return { cardId: randomUUID(), newCard: 'saved' as const };
}

async function planPayment(
  scope: Scope,
  priced: Priced,
  mayStillBeRefused: boolean,
): Promise<PaymentPlan | undefined> {
  const {
    input: { payment, byStaff, unattended },
    quote,
  } = priced;
  const due = dueOf(quote);
  if (new Decimal(due).isZero()) return undefined;
  if (!payment) refuse('INVALID_INPUT', `A payment of ${due} ${quote.currency} is needed.`, 'payment');

  const chosen = await chooseMethod(scope, quote, payment.method);
  const { method, gateway, config } = chosen;
  const captureMode = byStaff?.captureMode ?? config.capture_mode;
  const capturesAtOnce = captureMode === 'capture';
  return {
    ...(payment.savedCardId ? await savedCard(scope, priced, chosen) : newCard(priced, chosen, captureMode)),
    method: method.code,
    first: capturesAtOnce && gateway.charge && !mayStillBeRefused ? 'charge' : 'authorization',
    capturesAtOnce,
    initiator: (byStaff || unattended) && payment.savedCardId ? 'merchant' : 'buyer',
    cardBrands: config.allowed_card_brands,
    requiresCvv: config.require_cvv,
  };
}

export async function planCheckout(scope: Scope, priced: Priced, orderId: string): Promise<CheckoutPlan> {
  const {
    quote,
    account,
    input: { poNumber },
  } = priced;
  if (account?.requiresPoNumber && !poNumber && new Decimal(quote.totals.grandTotal).gt(0))
    refuse('INVALID_INPUT', `${account.name} requires a PO number on its orders.`, 'poNumber');
  const scorer = scope.engine.strategies.resolve('fraudScoring', scope);
  const checksAge = await needsAgeCheck(scope, quote);
  // Even a first score can put the order on hold, and a held order's money is not taken yet.
  const screened = checksAge || scorer?.scoreCheckout !== undefined || scorer?.scorePostPayment !== undefined;
  const approval = planApproval(quote, account);
  const offline = await planOffline(scope, priced);
  const payment = offline ? undefined : await planPayment(scope, priced, screened || approval !== undefined);
  return {
    orderId,
    payment,
    offline,
    approval,
    poNumber,
    scoresCheckout: scorer?.scoreCheckout !== undefined,
    checksAge,
    scoresPayment: scorer?.scorePostPayment !== undefined && payment !== undefined,
    actionTimeoutMs: scope.channel.actionTimeoutSeconds * 1000,
  };
}
