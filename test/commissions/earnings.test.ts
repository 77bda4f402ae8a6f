import assert from 'node:assert/strict';
import fc from 'fast-check';
import { calculateTotals } from '../../shared/checkout/totals.js';
import { commissionBase, commissionOwed } from '../../shared/commissions/earnings.js';
import { Decimal, minorDigits, sum, toAmount } from '../../shared/money/money.js';
import { refundOfUnits } from '../../shared/orders/refunds.js';

const upTo = (max, min = 0) => fc.integer({ min, max });

const stories = fc.record({
  currency: fc.constantFrom('USD', 'JPY', 'KWD'),
  included: fc.boolean(),
  shipping: upTo(2000),
  goods: fc.array(
    fc.record({
      price: upTo(99_999, 1),
      quantity: upTo(9, 1),
      off: upTo(90),
      tax: upTo(25),
      perMille: upTo(300),
    }),
    { minLength: 1, maxLength: 5 },
  ),
  capturedPercent: fc.oneof(fc.constant(100), upTo(100, 1)),
  refunds: fc.array(
    fc.oneof(fc.record({ line: upTo(4), units: upTo(9, 1) }), fc.record({ percent: upTo(99, 1) })),
  ),
});

function orderOf({ currency, included, shipping, goods }) {
  const fromMinor = (units) => toAmount(new Decimal(units).div(10 ** minorDigits(currency)), currency);
  const percentOf = (whole, percent) => toAmount(new Decimal(whole).times(percent).div(100), currency);
  const lines = goods.map(({ price, quantity, off, tax }) => {
    const gross = new Decimal(fromMinor(price * quantity));
    const discount = percentOf(gross, off);
    const taxLines = [{ amount: percentOf(gross.minus(discount), tax), included }];
    return { unitPrice: fromMinor(price), quantity, discount, taxLines, refunded: 0 };
  });
  const terms = {
    lines: lines.map((line, index) => ({
      amount: percentOf(commissionBase(line).div(10), goods[index].perMille),
    })),
  };
  const totals = calculateTotals(
    { lines, shipping: { amount: fromMinor(shipping), taxLines: [] } },
    currency,
  );
  return { order: { ...totals, currency }, lines, terms, percentOf };
}

describe('the commission on an order', () => {
  it('is taken back to the minor unit by any series of refunds, none of which earns', () => {
    const property = fc.property(stories, (story) => {
      const { order, lines, terms, percentOf } = orderOf(story);
      const paid = new Decimal(percentOf(order.grandTotal, story.capturedPercent));
      let givenBack = new Decimal(0);
      const owed = () => new Decimal(commissionOwed(terms, order, lines, { paid, givenBack }));
      const earned = owed();
      const whole = sum(terms.lines.map(({ amount }) => amount));
      assert.ok(story.capturedPercent === 100 ? earned.eq(whole) : earned.lte(whole));

      const takenBack = [];
      const refund = (amount) => {
        givenBack = givenBack.plus(amount);
        takenBack.push(earned.minus(sum(takenBack)).minus(owed()));
      };
      for (const { line: index, units, percent } of story.refunds) {
        const left = paid.minus(givenBack);
        const line = lines[index];
        if (percent) refund(percentOf(left, percent));
        if (!line || line.refunded + units > line.quantity) continue;
        const { amount } = refundOfUnits(line, units, order.currency);
        if (left.lt(amount)) continue;
        line.refunded += units;
        refund(amount);
      }
      refund(paid.minus(givenBack));

      assert.ok(
        takenBack.every((step) => step.gte(0) && step.decimalPlaces() <= minorDigits(order.currency)),
      );
      assert.equal(sum(takenBack).toString(), earned.toString());
    });
    fc.assert(property, { seed: 7, numRuns: 500 });
  });
});
