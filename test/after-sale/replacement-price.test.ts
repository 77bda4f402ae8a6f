import assert from 'node:assert/strict';
import fc from 'fast-check';
import { replacementAmounts } from '../../shared/after-sale/replacement-line.js';
import { discountedAmount, lineTotal } from '../../shared/checkout/totals.js';
import { Decimal } from '../../shared/money/money.js';
import { refundOfUnits } from '../../shared/orders/refunds.js';

const dollars = (cents) => new Decimal(cents).div(100).toFixed(2);

describe("a replacement's price", () => {
  it('is what was paid for its units, with nothing negative, and claims of a whole line add up to it', () => {
    const taxes = fc.array(fc.record({ amount: fc.nat(40).map(dollars), included: fc.boolean() }), {
      maxLength: 3,
    });
    const claims = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 5 });
    const property = fc.property(
      fc.nat(999),
      fc.constantFrom(0, 13, 100),
      taxes,
      claims,
      (cents, percentOff, taxLines, units) => {
        const quantity = units.reduce((all, some) => all + some);
        const discount = dollars(Math.round((cents * quantity * percentOff) / 100));
        const line = {
          sku: 'CORK',
          unitPrice: dollars(cents),
          quantity,
          discount,
          taxLines,
          refunded: 0,
          claimed: 0,
        };
        let total = new Decimal(0);
        for (const count of units) {
          const paid = refundOfUnits(line, count, 'USD');
          const replacement = replacementAmounts(line.unitPrice, paid, 'USD');
          assert.equal(lineTotal(replacement).toFixed(2), paid.amount);
          const parts = [
            replacement.discount,
            discountedAmount(replacement),
            ...replacement.taxLines.map(({ amount }) => amount),
          ];
          assert.ok(parts.every((part) => new Decimal(part).gte(0)));
          total = total.plus(paid.amount);
          line.claimed += count;
        }
        assert.ok(total.eq(lineTotal(line)));
      },
    );
    fc.assert(property, { seed: 7, numRuns: 1000 });
  });
});
