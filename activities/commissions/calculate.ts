import { z } from 'zod';
import { commissionBase, type CommissionTerms } from '../../shared/commissions/earnings.js';
import { sqlOn } from '../../shared/db/database.js';
import { CommissionRate } from '../../shared/db/entities/index.js';
import { toAmount } from '../../shared/money/money.js';
import { ask } from '../../shared/runtime/scope.js';
import type { CommissionItem } from '../../shared/strategies/commission.js';
import type { OpenOrder } from '../orders/order-row.js';

const unsigned = z.string().regex(/^\d+(\.\d+)?$/);
const answerShape = z.array(z.object({ amount: unsigned, percent: unsigned.optional() }));

async function itemsOf({ tx, order, lines }: OpenOrder): Promise<CommissionItem[]> {
  const products = await sqlOn(tx)<Pick<CommissionItem, 'productSlug' | 'categories'>>(
    `select slug as "productSlug", categories from order_line
     join variant on variant.id = variant_id join product on product.id = product_id
     where order_id = ? order by order_line.position`,
    [order.id],
  );
  return lines.map((line, index) => ({
    ...products[index]!,
    sku: line.sku,
    quantity: line.quantity,
    base: toAmount(commissionBase(line), order.currency),
  }));
}

/** Asks the channel's strategy what the order earns. Undefined where that fails. */
export async function calculateCommission(
  open: OpenOrder,
  rep: string,
): Promise<CommissionTerms | undefined> {
  const { scope, tx, order } = open;
  const strategy = scope.engine.strategies.resolve('commissionCalculation', scope)!;
  const items = await itemsOf(open);
  const rates = await tx.find(CommissionRate, { $or: [{ rep }, { rep: null }] });
  const request = { orderId: order.id, account: order.account!, rep, items, rates };
  try {
    // The savepoint keeps a strategy's failed statement from spoiling the order's transaction.
    const answer = await tx.transactional((db) =>
      ask({ ...scope, db }, strategy, (context) => strategy.calculate(request, context)),
    );
    const lines = answerShape
      .length(items.length)
      .parse(answer)
      .map(({ amount, percent }, index) => {
        const { sku, base } = items[index]!;
        return { sku, base, percent, amount: toAmount(amount, order.currency) };
      });
    return { rep, lines };
  } catch (err) {
    scope.engine.logger.warn({ err, strategy: strategy.name }, 'A commission could not be worked out');
    return undefined;
  }
}
