import { z } from 'zod';
import type { FeeChoice, OptionalFee } from '../../shared/checkout/types.js';
import { feesByRules } from '../../shared/fees/rules.js';
import { answeredAmount, answeredText } from '../../shared/input/answers.js';
import { Decimal, toAmount } from '../../shared/money/money.js';
import { Refusal, refuse } from '../../shared/problems.js';
import { ask, type Scope } from '../../shared/runtime/scope.js';
import type { CalculatedFee, FeeCalculationStrategy, FeeRequest } from '../../shared/strategies/fee.js';

export const storeFees: FeeCalculationStrategy = {
  name: 'store_fees',
  calculate: ({ rules, lines }, { channel }) => feesByRules(rules, lines, channel.currency),
};

const calculatedFees = z.array(
  z.object({
    code: answeredText,
    name: answeredText,
    amount: answeredAmount,
    taxCategory: answeredText.optional(),
    optional: z.enum(['opt_in', 'opt_out']).optional(),
  }),
);

async function feesFrom(
  scope: Scope,
  strategy: FeeCalculationStrategy,
  request: FeeRequest,
): Promise<CalculatedFee[]> {
  try {
    return calculatedFees.parse(
      await ask(scope, strategy, (context) => strategy.calculate(request, context)),
    );
  } catch (err) {
    if (err instanceof Refusal) throw err;
    scope.engine.logger.error({ err, strategy: strategy.name }, 'A fee strategy failed');
    return refuse('EXTENSION_FAILED', `Fees could not be worked out by ${strategy.name}. Try again later.`);
  }
}

/** Whether the buyer takes an optional fee. */
type Accepts = (fee: CalculatedFee) => boolean;

/** Without a choice the fee's own default counts, except in an edit, which adds no fee that was not accepted. */
export const byChoices =
  (choices: FeeChoice[] = [], { isEdit = false } = {}): Accepts =>
  ({ code, optional }) =>
    choices.findLast((choice) => choice.code === code)?.accepted ?? (optional === 'opt_out' && !isEdit);

export async function calculateFees(
  scope: Scope,
  request: FeeRequest,
  accepts: Accepts,
): Promise<{ charged: CalculatedFee[]; optionalFees: OptionalFee[] }> {
  const strategies = scope.engine.strategies.resolveAll('feeCalculation', scope.channel);
  const fees = (await Promise.all(strategies.map((strategy) => feesFrom(scope, strategy, request))))
    .flat()
    .map((fee) => ({ ...fee, amount: toAmount(fee.amount, scope.channel.currency) }));
  return {
    charged: fees.filter((fee) => !new Decimal(fee.amount).isZero() && (!fee.optional || accepts(fee))),
    optionalFees: fees
      .filter((fee) => fee.optional)
      .map((fee) => ({ code: fee.code, name: fee.name, amount: fee.amount, accepted: accepts(fee) })),
  };
}
