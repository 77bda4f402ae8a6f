import { mergeLines } from '../../shared/checkout/lines.js';
import type { Line, Quote, QuotedLine } from '../../shared/checkout/types.js';
import type { Db } from '../../shared/db/database.js';
import { OrderLine } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { problem, refuseIfAny } from '../../shared/problems.js';

export const writeLines = (tx: Db, orderId: string, lines: QuotedLine[]): Promise<void> =>
  saveRows(
    tx,
    OrderLine,
    lines.map(({ variantId, sku, name, quantity, unitPrice, offers, discount, taxLines }, position) => ({
      orderId,
      position,
      variantId,
      sku,
      name,
      quantity,
      unitPrice,
      offers,
      discount,
      taxLines,
      fulfilled: 0,
      refunded: 0,
      cancelled: 0,
      claimed: 0,
      requested: 0,
    })),
  );

/** The order's columns that a quote decides. */
export const quotedColumns = ({
  buyer,
  shippingAddress,
  billingAddress,
  shipping,
  fees,
  promotions,
  totals,
}: Quote) => ({
  location: buyer.location ?? null,
  shippingAddress: shippingAddress ?? null,
  billingAddress: billingAddress ?? null,
  shipping: shipping ?? null,
  fees,
  promotions,
  ...totals,
});

/** Pairs the lines that staff name with the order's, and refuses more units than `limitOf` allows. */
export function pickLines(
  lines: OrderLine[],
  asked: Line[] | undefined,
  limitOf: (line: OrderLine) => number,
  verb: string,
): Array<{ line: OrderLine; units: number }> {
  if (!asked) return lines.map((line) => ({ line, units: limitOf(line) })).filter(({ units }) => units > 0);
  const bySku = new Map(lines.map((line) => [line.sku, line]));
  const merged = mergeLines(asked);
  refuseIfAny(
    merged.flatMap(({ sku, quantity, index }) => {
      const line = bySku.get(sku);
      if (!line)
        return [problem('NOT_FOUND', `The order has no line with the SKU "${sku}".`, `lines.${index}.sku`)];
      if (quantity <= limitOf(line)) return [];
      return [
        problem('INVALID_INPUT', `${sku}: only ${limitOf(line)} left to ${verb}.`, `lines.${index}.quantity`),
      ];
    }),
  );
  return merged.map(({ sku, quantity }) => ({ line: bySku.get(sku)!, units: quantity }));
}

export const describeLines = (lines: Line[]): string =>
  lines.length > 5
    ? `${lines.length} lines`
    : lines.map(({ sku, quantity }) => `${quantity} × ${sku}`).join(', ');
