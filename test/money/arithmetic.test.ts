import assert from 'node:assert/strict';
import fc from 'fast-check';
import { calculateTotals, lineTotal } from '../../shared/checkout/totals.js';
import { toAmount } from '../../shared/money/money.js';
import { stackedTaxes } from '../../shared/tax/rates.js';

// The expected values are worked out in whole minor units with BigInt, so they share no code with the engine.
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 300 });
const add = (values) => values.reduce((total, value) => total + value, 0n);

function written(units, digits) {
  const text = `${units}`.padStart(digits + 1, '0');
  return digits === 0 ? text : `${text.slice(0, -digits)}.${text.slice(-digits)}`;
}

const currencies = fc.constantFrom(['JPY', 0], ['USD', 2], ['KWD', 3]);
const units = fc.oneof(fc.bigInt(0n, 2000n), fc.bigInt(0n, 10n ** 13n));
const taxes = fc.array(fc.record({ amount: units, included: fc.boolean() }), { maxLength: 3 });
const lines = fc.array(
  fc
    .record({ price: units, quantity: fc.bigInt(1n, 1_000_000n), off: units, taxes })
    .map((line) => ({ ...line, off: line.off % (line.price * line.quantity + 1n) })),
);
/** In thousandths of a percent. Quarter percents make many exact halves to round. */
const rates = fc.array(
  fc.oneof(
    fc.bigInt(0n, 100_000n),
    fc.bigInt(0n, 100n).map((n) => n * 250n),
  ),
  { minLength: 1, maxLength: 4 },
);

describe('the arithmetic of money', () => {
  it('adds totals exactly, with included tax counted but not charged again', () => {
    check(currencies, lines, units, taxes, ([currency, digits], goods, freight, freightTaxes) => {
      const amount = (value) => written(value, digits);
      const taxLines = (list) => list.map((tax) => ({ ...tax, amount: amount(tax.amount) }));
      const charged = (list) => add(list.filter((tax) => !tax.included).map((tax) => tax.amount));
      const order = {
        lines: goods.map((line) => ({
          unitPrice: amount(line.price),
          quantity: Number(line.quantity),
          discount: amount(line.off),
          taxLines: taxLines(line.taxes),
        })),
        shipping: { amount: amount(freight), taxLines: taxLines(freightTaxes) },
      };
      const paid = goods.map((line) => line.price * line.quantity - line.off + charged(line.taxes));

      assert.deepEqual(
        order.lines.map((line) => toAmount(lineTotal(line), currency)),
        paid.map(amount),
      );
      assert.deepEqual(calculateTotals(order, currency), {
        subtotal: amount(add(goods.map((line) => line.price * line.quantity))),
        discountTotal: amount(add(goods.map((line) => line.off))),
        shippingTotal: amount(freight),
        feeTotal: amount(0n),
        taxTotal: amount(
          add([...goods.flatMap((line) => line.taxes), ...freightTaxes].map((tax) => tax.amount)),
        ),
        grandTotal: amount(add(paid) + freight + charged(freightTaxes)),
      });
    });
  });

  it('rounds each stacked tax half-up, on top of a price or inside it', () => {
    check(currencies, units, rates, fc.boolean(), ([currency, digits], price, stacked, included) => {
      const divisor = 100_000n + (included ? add(stacked) : 0n);
      const percents = stacked.map((rate) => written(rate, 3));
      assert.deepEqual(
        stackedTaxes(written(price, digits), percents, included).map((tax) => toAmount(tax, currency)),
        stacked.map((rate) => written((2n * price * rate + divisor) / (2n * divisor), digits)),
      );
    });
  });
});
