import type { QuoteRequest, QuoteWithOptions } from '../../shared/checkout/messages.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { openScope } from '../../shared/runtime/scope.js';
import { planApproval } from '../b2b/approval.js';
import { offlineOptions } from '../b2b/offline-methods.js';
import { paymentOptions } from '../payments/methods.js';
import { shippingOptions } from '../shipping/options.js';
import { afterPromotions, shipmentOf } from './build-quote.js';

import { resolvePurchase } from './purchase.js';
import { quotePurchase } from './quote-purchase.js';

/** Totals and choices for a buyer who has not paid yet. It stores nothing. */
export async function previewQuote(
  engine: Engine,
  { channel, caller, input, place, carrierWaitMs }: QuoteRequest,
): Promise<QuoteWithOptions> {
  const scope = await openScope(engine, channel);
  const purchase = { ...(await resolvePurchase(scope, caller, input)), place };
  const quote = await quotePurchase(scope, purchase, { final: false });
  const shipment = shipmentOf(scope, purchase, quote.lines);
  const { options = [], pending } = shipment ? await shippingOptions(scope, shipment, carrierWaitMs) : {};
  return {
    ...quote,
    shippingOptions: options.map((option) => afterPromotions(option, quote.promotions, quote.currency)),
    pendingShippingMethods: pending,
    paymentOptions: [
      ...(await paymentOptions(scope, quote)),
      ...(await offlineOptions(scope, quote, purchase.account)),
    ],
    needsApproval: planApproval(quote, purchase.account) !== undefined,
  };
}
