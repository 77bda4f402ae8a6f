import { z } from 'zod';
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

export async function calculateFees(scope: Scope, request: FeeRequest): Promise<CalculatedFee[]> {
  const strategies = scope.engine.strategies.resolveAll('feeCalculation', scope.channel);
  const fees = await Promise.all(strategies.map((strategy) => feesFrom(scope, strategy, request)));
  return fees
    .flat()
    .map((fee) => ({ ...fee, amount: toAmount(fee.amount, scope.channel.currency) }))
    .filter(({ amount }) => !new Decimal(amount).isZero());
}
