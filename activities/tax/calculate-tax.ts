import { setTimeout as sleep } from 'node:timers/promises';
import type { TaxLine } from '../../shared/checkout/types.js';
import { Decimal, toAmount } from '../../shared/money/money.js';
import { Refusal, refuse } from '../../shared/problems.js';
import { ask, type Scope } from '../../shared/runtime/scope.js';
import type { TaxCalculationStrategy, TaxRequest } from '../../shared/strategies/tax.js';

const PAUSES_BEFORE_TRY_MS = [0, 100, 500];

async function taxFrom(
  scope: Scope,
  strategy: TaxCalculationStrategy,
  request: TaxRequest,
): Promise<TaxLine[][]> {
  const answer = await ask(scope, strategy, (context) => strategy.calculate(request, context));
  if (answer.length !== request.taxables.length) throw new Error('It must return one list for each taxable');
  return answer.map((taxes) =>
    taxes.map(({ amount, rate, jurisdiction, description, included = false }) => {
      const exact = new Decimal(amount);
      if (!exact.isFinite() || exact.lt(0)) throw new Error(`It gave a tax of ${amount}`);
      return {
        strategy: strategy.name,
        amount: toAmount(exact, scope.channel.currency),
        rate: new Decimal(rate).toString(),
        jurisdiction,
        description,
        included,
      };
    }),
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
