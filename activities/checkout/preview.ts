import { actorOf } from '../../shared/auth/caller.js';
import type { QuoteRequest, QuoteWithOptions } from '../../shared/checkout/messages.js';
import type { Quote } from '../../shared/checkout/types.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { openScope, type Scope } from '../../shared/runtime/scope.js';
import { planApproval } from '../b2b/approval.js';
import { offlineOptions } from '../b2b/offline-methods.js';
import { quoteEdit } from '../orders/quote-edit.js';
import { paymentOptions } from '../payments/methods.js';
import { shippingOptions } from '../shipping/options.js';
import { afterPromotions, shipmentOf } from './build-quote.js';
import { resolvePurchase } from './purchase.js';
import { quotePurchase } from './quote-purchase.js';

async function withShippingOptions(scope: Scope, quote: Quote, carrierWaitMs?: number) {
  const shipment = shipmentOf(scope, quote, quote.lines);
  const { options = [], pending } = shipment ? await shippingOptions(scope, shipment, carrierWaitMs) : {};
  return {
    ...quote,
    shippingOptions: options.map((option) => afterPromotions(option, quote.promotions, quote.currency)),
    pendingShippingMethods: pending,
  };
}

/** Totals and choices for a buyer who has not paid yet, or for an edit that is not made yet. It stores nothing. */
export async function previewQuote(
  engine: Engine,
  { channel, caller, input, editOf, place, carrierWaitMs }: QuoteRequest,
): Promise<QuoteWithOptions> {
  const scope = await openScope(engine, channel);
  if (editOf) {
    const edit = await quoteEdit(engine, editOf, { change: input, actor: actorOf(caller) }, { final: false });
    return { ...(await withShippingOptions(scope, edit)), paymentOptions: [], needsApproval: false };
  }
  const purchase = { ...(await resolvePurchase(scope, caller, input)), place };
  const quote = await quotePurchase(scope, purchase, { final: false });
  return {
    ...(await withShippingOptions(scope, quote, carrierWaitMs)),
    paymentOptions: [
      ...(await paymentOptions(scope, quote)),
      ...(await offlineOptions(scope, quote, purchase.account)),
    ],
    needsApproval: planApproval(quote, purchase.account) !== undefined,
  };
}
