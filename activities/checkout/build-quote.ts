import { calculateTotals, discountedAmount } from '../../shared/checkout/totals.js';
import type {
  ChosenShipping,
  PricedItem,
  Quote,
  QuotedFee,
  QuotedLine,
  ShippingOption,
  Terms,
} from '../../shared/checkout/types.js';
import { Decimal, sum, toAmount } from '../../shared/money/money.js';
import { refuse } from '../../shared/problems.js';
import { applyPromotions } from '../../shared/promotions/discounts.js';
import type { AppliedPromotion } from '../../shared/promotions/terms.js';
import type { Scope } from '../../shared/runtime/scope.js';
import type { CalculatedFee } from '../../shared/strategies/fee.js';
import type { Shipment } from '../../shared/strategies/shipping.js';
import type { Taxable, TaxRequest } from '../../shared/strategies/tax.js';
import { byChoices, calculateFees } from '../fees/calculate-fees.js';
import { chooseShipping, shippingMethodsOf } from '../shipping/options.js';
import { calculateTax } from '../tax/calculate-tax.js';
import type { Purchase } from './purchase.js';

const needsShipping = (scope: Scope, lines: PricedItem[]): boolean =>
  lines.some((line) => line.requiresShipping) && shippingMethodsOf(scope).length > 0;

/** Undefined where nothing is shipped, or there is no address yet. */
export function shipmentOf(
  scope: Scope,
  purchase: Pick<Purchase, 'buyer' | 'shippingAddress'>,
  lines: QuotedLine[],
): Shipment | undefined {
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
  if (shipment && purchase.shippingMethod)
    return chooseShipping(scope, shipment, purchase.shippingMethod, final);
  if (!final || !needsShipping(scope, lines)) return undefined;
  if (!shipment)
    refuse('INVALID_INPUT', 'These goods are shipped, so an address is needed.', 'shippingAddress');
  const codes = shippingMethodsOf(scope).map(({ code }) => code);
  return refuse('INVALID_INPUT', `Choose a shipping method: ${codes.join(', ')}.`, 'shippingMethod');
}

export const afterPromotions = (
  option: ShippingOption,
  promotions: AppliedPromotion[],
  currency: string,
): ShippingOption =>
  promotions.some(({ freeShipping }) => freeShipping)
    ? { ...option, amount: toAmount('0', currency), earlierAmount: undefined }
    : option;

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
 * Discounts, shipping, fees, tax and totals for priced items. A quote that is not `final` is for a buyer who is still
 * filling in the form: it leaves out what depends on an address or a method not yet given.
 */
export async function buildQuote(
  scope: Scope,
  purchase: Purchase,
  items: PricedItem[],
  terms: Terms,
  { final, isEdit }: { final: boolean; isEdit?: boolean },
): Promise<Quote> {
  const { currency, pricesIncludeTax, missingExtensions } = scope.channel;
  // Going on without it could mean leaving out a tax.
  if (missingExtensions.length > 0) {
    refuse(
      'EXTENSION_FAILED',
      `The store cannot take orders while ${missingExtensions.join(', ')} is on but not installed.`,
    );
  }
  const { buyer, shippingAddress, billingAddress } = purchase;
  const place = taxPlace(purchase, items);

  const { discounts, applied: promotions } = applyPromotions(terms.promotions, items, currency);
  const lines = items.map((item, index): QuotedLine => ({
    ...item,
    discount: discounts[index]!,
    taxLines: [],
  }));
  const option = await priceShipping(scope, purchase, lines, final);
  const shipping: ChosenShipping | undefined = option && {
    ...afterPromotions(option, promotions, currency),
    taxLines: [],
  };
  const { charged, optionalFees } = await calculateFees(
    scope,
    { buyer, address: place.address, lines, rules: terms.fees },
    byChoices(terms.feeChoices, { isEdit }),
  );
  const fees = charged.map((fee): QuotedFee & CalculatedFee => ({ ...fee, taxLines: [] }));

  // Shipping and fees are taxed only where they have a tax category.
  const charges = [...(shipping ? [shipping] : []), ...fees].filter(({ taxCategory }) => taxCategory);
  const taxables = [
    ...lines.map((item): Taxable => ({
      kind: 'item',
      amount: toAmount(discountedAmount(item), currency),
      taxCategory: item.taxCategory,
      item,
    })),
    ...charges.map((charge): Taxable => ({
      kind: charge === shipping ? 'shipping' : 'fee',
      amount: charge.amount,
      taxCategory: charge.taxCategory,
    })),
  ];
  const taxes = place.address || final ? await calculateTax(scope, { ...place, buyer, taxables }) : [];
  [...lines, ...charges].forEach((taxed, index) => (taxed.taxLines = taxes[index] ?? []));

  const totals = calculateTotals({ lines, shipping, fees }, currency);
  const creditTotal = toAmount('0', currency);
  return {
    currency,
    pricesIncludeTax,
    buyer,
    shippingAddress,
    billingAddress,
    lines,
    shipping,
    fees,
    optionalFees,
    promotions,
    terms,
    totals,
    creditTotal,
  };
}

export function assertExpectedTotal(
  { totals: { grandTotal }, currency }: Quote,
  expected: string | undefined,
): void {
  if (expected === undefined || new Decimal(expected).eq(grandTotal)) return;
  const message = `The total is now ${grandTotal} ${currency}, not ${expected}. Nothing was charged.`;
  refuse('PRICE_CHANGED', message, 'expectedTotal');
}
