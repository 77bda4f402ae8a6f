import assert from 'node:assert/strict';
import fc from 'fast-check';
import { lineTotal } from '../../shared/checkout/totals.js';
import { Decimal, minorDigits, sum, toAmount } from '../../shared/money/money.js';
import { spread } from '../../shared/money/spread.js';
import { splitRefund } from '../../shared/orders/funds.js';
import { refundOfUnits } from '../../shared/orders/refunds.js';
import { applyPromotions } from '../../shared/promotions/discounts.js';
import { taxesToReturn } from '../../shared/tax/returns.js';

const SEEDED = { seed: 5, numRuns: 300 };
const amountIn = (currency, min = 0) =>
  fc
    .integer({ min, max: 99_999 })
    .map((units) => toAmount(new Decimal(units).div(10 ** minorDigits(currency)), currency));
const inAnyCurrency = (make) =>
  fc.constantFrom('USD', 'JPY', 'KWD').chain((currency) => fc.tuple(fc.constant(currency), make(currency)));
const percent = fc.integer({ min: 0, max: 10_000 }).map((value) => new Decimal(value).div(100).toString());

describe('properties of discounts and refunds', () => {
  it('spreads an amount into parts that add up, each within a minor unit of its exact share', () => {
    const input = inAnyCurrency((currency) =>
      fc.tuple(amountIn(currency), fc.array(amountIn(currency, 1), { minLength: 1, maxLength: 12 })),
    );
    fc.assert(
      fc.property(input, ([currency, [amount, weights]]) => {
        const parts = spread(amount, weights, currency);
        assert.equal(toAmount(sum(parts), currency), amount);
        parts.forEach((part, index) => {
          const exact = new Decimal(amount).times(weights[index]).div(sum(weights));
          assert.ok(
            exact
              .minus(part)
              .abs()
              .times(10 ** minorDigits(currency))
              .lt(1),
          );
        });
      }),
      SEEDED,
    );
  });

  it('takes no line below zero, and gives the lines exactly what the promotions say they gave', () => {
    const skus = fc.option(fc.subarray(['0', '1', '2', '3'], { minLength: 1 }), { nil: undefined });
    const small = fc.integer({ min: 1, max: 4 });
    const input = inAnyCurrency((currency) => {
      const effect = fc.oneof(
        fc.record({ percentOff: percent }),
        fc.record({ amountOff: amountIn(currency) }),
        fc.record({ buyXGetY: fc.record({ buy: small, get: small, percentOff: percent }) }),
      );
      const item = fc.record({ unitPrice: amountIn(currency), quantity: fc.integer({ min: 1, max: 30 }) });
      return fc.tuple(
        fc.array(item, { minLength: 1, maxLength: 4 }),
        fc.array(fc.tuple(effect, skus, small), { maxLength: 4 }),
      );
    });
    fc.assert(
      fc.property(input, ([currency, [lines, offers]]) => {
        const items = lines.map((line, index) => ({
          ...line,
          sku: `${index}`,
          categories: [],
          collections: [],
        }));
        const terms = offers.map(([effect, skus, priority], index) => ({
          code: `p${index}`,
          skus,
          priority,
          ...effect,
        }));
        const { discounts, applied } = applyPromotions(terms, items, currency);
        assert.equal(sum(discounts).toString(), sum(applied.map(({ amount }) => amount)).toString());
        items.forEach(({ unitPrice, quantity }, index) => {
          assert.ok(
            new Decimal(discounts[index]).gte(0) &&
              new Decimal(unitPrice).times(quantity).gte(discounts[index]),
          );
        });
      }),
      SEEDED,
    );
  });

  it('ends any sequence of refunds at exactly the card money, the credit and the tax that were paid', () => {
    const steps = fc.array(fc.tuple(fc.integer({ min: 1, max: 99 }), fc.boolean()), { maxLength: 8 });
    const input = inAnyCurrency((currency) =>
      fc.tuple(
        amountIn(currency, 1),
        amountIn(currency),
        fc.array(amountIn(currency), { maxLength: 3 }),
        steps,
      ),
    );
    fc.assert(
      fc.property(input, ([currency, [card, credit, taxAmounts, refunds]]) => {
        const charged = taxAmounts.map((amount, index) => ({
          strategy: 's',
          jurisdiction: `${index}`,
          description: '',
          amount,
        }));
        const left = { card: new Decimal(card), credit: new Decimal(credit), unpaid: new Decimal(0) };
        const returned = [];
        for (const [share, asCredit] of [...refunds, [100, false]]) {
          const all = left.card.plus(left.credit);
          if (all.isZero()) break;
          const amount = toAmount(all.times(share).div(100), currency);
          const { toCard, converted, creditBack } = splitRefund(amount, left, asCredit);
          assert.equal(toAmount(sum([toCard, converted, creditBack]), currency), amount);
          left.card = left.card.minus(toCard).minus(converted);
          left.credit = left.credit.minus(creditBack);
          assert.ok([toCard, converted, creditBack, left.card, left.credit].every((part) => part.gte(0)));
          returned.push(...taxesToReturn(charged, returned, { amount, of: all }, currency));
        }
        assert.deepEqual([left.card.isZero(), left.credit.isZero()], [true, true]);
        for (const { jurisdiction, amount } of charged) {
          const back = returned.filter((tax) => tax.jurisdiction === jurisdiction).map((tax) => tax.amount);
          assert.equal(toAmount(sum(back), currency), amount);
        }
      }),
      SEEDED,
    );
  });

  it("refunds exactly a line's total and each of its taxes, however the units are split", () => {
    const cents = (max) => fc.integer({ min: 0, max }).map((value) => new Decimal(value).div(100).toFixed(2));
    const tax = fc.record({ amount: cents(5000), included: fc.boolean() });
    const splits = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 8 });
    const property = fc.property(
      cents(99_999),
      fc.array(tax, { maxLength: 3 }),
      splits,
      (unitPrice, taxLines, parts) => {
        const line = {
          sku: 'X',
          unitPrice,
          taxLines,
          discount: '0',
          refunded: 0,
          quantity: parts.reduce((a, b) => a + b),
        };
        const refunds = parts.map((units) => {
          const refund = refundOfUnits(line, units, 'USD');
          line.refunded += units;
          return refund;
        });
        assert.equal(sum(refunds.map(({ amount }) => amount)).toFixed(2), lineTotal(line).toFixed(2));
        taxLines.forEach(({ amount }, index) =>
          assert.equal(sum(refunds.map((refund) => refund.taxLines[index].amount)).toFixed(2), amount),
        );
        assert.ok(refunds.every(({ amount }) => !amount.startsWith('-')));
      },
    );
    fc.assert(property, { seed: 4, numRuns: 300 });
  });
});
