import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import type { TaxLine } from '../../shared/checkout/types.js';
import { answeredAmount, answeredText } from '../../shared/input/answers.js';
import { Decimal, toAmount } from '../../shared/money/money.js';
import { Refusal, refuse } from '../../shared/problems.js';
import { ask, type Scope } from '../../shared/runtime/scope.js';
import type { TaxCalculationStrategy, TaxRequest } from '../../shared/strategies/tax.js';

const PAUSES_BEFORE_TRY_MS = [0, 100, 500];

const calculatedTaxes = z.array(
  z.object({
    amount: answeredAmount,
    rate: answeredAmount,
    jurisdiction: answeredText,
    description: answeredText,
    included: z.boolean().default(false),
  }),
);

async function taxFrom(
  scope: Scope,
  strategy: TaxCalculationStrategy,
  request: TaxRequest,
): Promise<TaxLine[][]> {
  const answer = await ask(scope, strategy, (context) => strategy.calculate(request, context));
  if (answer.length !== request.taxables.length) throw new Error('It must return one list for each taxable');
  return answer.map((taxes) =>
    calculatedTaxes.parse(taxes).map((tax) => ({
      ...tax,
      strategy: strategy.name,
      amount: toAmount(tax.amount, scope.channel.currency),
      rate: new Decimal(tax.rate).toString(),
    })),
  );
}

async function insistOn(
  scope: Scope,
  strategy: TaxCalculationStrategy,
  request: TaxRequest,
): Promise<TaxLine[][]> {
  for (const pause of PAUSES_BEFORE_TRY_MS) {
    if (pause > 0) await sleep(pause);
    try {
      return await taxFrom(scope, strategy, request);
    } catch (err) {
      if (err instanceof Refusal) throw err;
      scope.engine.logger.error({ err, strategy: strategy.name }, 'A tax strategy failed');
    }
  }
  return refuse('TAX_UNAVAILABLE', `Tax could not be worked out by ${strategy.name}. Try again later.`);
}

/** The tax lines of each taxable, from every strategy that is on in the channel. */
export async function calculateTax(scope: Scope, request: TaxRequest): Promise<TaxLine[][]> {
  const strategies = request.buyer.taxExempt
    ? []
    : scope.engine.strategies.resolveAll('taxCalculation', scope.channel);
  const answers = await Promise.all(strategies.map((strategy) => insistOn(scope, strategy, request)));
  return request.taxables.map((_taxable, index) => answers.flatMap((answer) => answer[index]!));
}
