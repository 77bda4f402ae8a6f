import { calculateTotals, discountedAmount } from '../../shared/checkout/totals.js';
import type { PricedItem, Quote, QuotedLine, ShippingOption } from '../../shared/checkout/types.js';
import { Decimal, sum, toAmount } from '../../shared/money/money.js';
import { refuse } from '../../shared/problems.js';
import type { Scope } from '../../shared/runtime/scope.js';
import type { Shipment } from '../../shared/strategies/shipping.js';
import type { Taxable, TaxRequest } from '../../shared/strategies/tax.js';
import { chooseShipping, shippingMethodsOf } from '../shipping/options.js';
import { calculateTax } from '../tax/calculate-tax.js';
import type { Purchase } from './purchase.js';

const needsShipping = (scope: Scope, lines: PricedItem[]): boolean =>
  lines.some((line) => line.requiresShipping) && shippingMethodsOf(scope).length > 0;

/** Undefined where nothing is shipped, or there is no address yet. */
export function shipmentOf(scope: Scope, purchase: Purchase, lines: QuotedLine[]): Shipment | undefined {
  const items = lines.filter((line) => line.requiresShipping);
  if (!purchase.shippingAddress || items.length === 0) return undefined;
  return {
    address: purchase.shippingAddress,
    buyer: purchase.buyer,
    items,
    weightGrams: items.reduce((grams, item) => grams + item.weightGrams * item.quantity, 0),
    goodsTotal: toAmount(sum(lines.map(discountedAmount)), scope.channel.currency),
  };
}

async function priceShipping(
  scope: Scope,
  purchase: Purchase,
  lines: QuotedLine[],
  final: boolean,
): Promise<ShippingOption | undefined> {
  const shipment = shipmentOf(scope, purchase, lines);
  if (shipment && purchase.shippingMethod) return chooseShipping(scope, shipment, purchase.shippingMethod);
  if (!final || !needsShipping(scope, lines)) return undefined;
  if (!shipment)
    refuse('INVALID_INPUT', 'These goods are shipped, so an address is needed.', 'shippingAddress');
  const codes = shippingMethodsOf(scope).map(({ code }) => code);
  return refuse('INVALID_INPUT', `Choose a shipping method: ${codes.join(', ')}.`, 'shippingMethod');
}

/** Where the goods go or, with nothing to ship, the billing address. */
function taxPlace(
  { shippingAddress, billingAddress }: Purchase,
  items: PricedItem[],
): Pick<TaxRequest, 'address' | 'addressField'> {
  const ships = items.some((item) => item.requiresShipping);
  const address = ships ? (shippingAddress ?? billingAddress) : billingAddress;
  // A billing address that was left out is the shipping address, and a problem must name that one.
  const isShipping = address ? address === shippingAddress : ships;
  return { address, addressField: isShipping ? 'shippingAddress' : 'billingAddress' };
}

/**
 * Shipping, tax and totals for priced items. A quote that is not `final` is for a buyer who is still
 * filling in the form: it leaves out what depends on an address or a method not yet given.
 */
export async function buildQuote(
  scope: Scope,
  purchase: Purchase,
  items: PricedItem[],
  { final }: { final: boolean },
): Promise<Quote> {
  const { currency, pricesIncludeTax } = scope.channel;
  const { buyer, shippingAddress, billingAddress } = purchase;
  const untaxed = items.map((item): QuotedLine => ({
    ...item,
    discount: toAmount('0', currency),
    taxLines: [],
  }));
  const option = await priceShipping(scope, purchase, untaxed, final);

  const taxables = untaxed.map((item): Taxable => ({
    kind: 'item',
    amount: toAmount(discountedAmount(item), currency),
    taxCategory: item.taxCategory,
    item,
  }));
  if (option?.taxCategory)
    taxables.push({ kind: 'shipping', amount: option.amount, taxCategory: option.taxCategory });
  const place = taxPlace(purchase, items);
  const taxes = place.address || final ? await calculateTax(scope, { ...place, buyer, taxables }) : [];

  const lines = untaxed.map((line, index) => ({ ...line, taxLines: taxes[index] ?? [] }));
  const shipping = option && { ...option, taxLines: taxes[lines.length] ?? [] };
  const totals = calculateTotals({ lines, shipping }, currency);
  return { currency, pricesIncludeTax, buyer, shippingAddress, billingAddress, lines, shipping, totals };
}

export function assertExpectedTotal(
  { totals: { grandTotal }, currency }: Quote,
  expected: string | undefined,
): void {
  if (expected === undefined || new Decimal(expected).eq(grandTotal)) return;
  const message = `The total is now ${grandTotal} ${currency}, not ${expected}. Nothing was charged.`;
  refuse('PRICE_CHANGED', message, 'expectedTotal');
}
