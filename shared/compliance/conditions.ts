import type { Engine } from '../runtime/engine.js';
import { ask, type Scope } from '../runtime/scope.js';
import type { ProductFacts, Viewer } from '../strategies/compliance.js';
import { placeIsKnown } from './core-conditions.js';
import type { Condition, Rule } from './rules.js';

// A rule has two halves. The product's half is the same for everyone, so it can be cached. The viewer's half is
// the same for every product, so a request works it out once. The rule matches where both do.

/** Undefined where it cannot be judged. */
export type Answer = boolean | undefined;
export type ProductTest = (product: ProductFacts) => Answer;

/** False beats undecided, which beats true. */
export function allOf(answers: Answer[]): Answer {
  if (answers.includes(false)) return false;
  return answers.includes(undefined) ? undefined : true;
}

const strictly = (answer: unknown, negate = false): Answer =>
  typeof answer === 'boolean' ? answer !== negate : undefined;

const strategyOf = ({ strategies }: Pick<Engine, 'strategies'>, { type }: Condition) =>
  strategies.resolve('complianceCondition', { name: type });

export const isAboutProduct = (engine: Pick<Engine, 'strategies'>, condition: Condition): boolean =>
  strategyOf(engine, condition)?.matchesProduct !== undefined;

export function productTest(engine: Pick<Engine, 'strategies'>, conditions: Condition[]): ProductTest {
  const tests = conditions
    .filter((condition) => isAboutProduct(engine, condition))
    .map((condition): ProductTest => {
      const strategy = strategyOf(engine, condition)!;
      return (product) => {
        try {
          return strictly(strategy.matchesProduct!(condition, product), condition.negate);
        } catch {
          return undefined;
        }
      };
    });
  return (product) => {
    let answer: Answer = true;
    for (const test of tests) {
      const result = test(product);
      if (result === false) return false;
      if (result === undefined) answer = undefined;
    }
    return answer;
  };
}

export interface Moment {
  /** At checkout, a place that says too little cannot be waved through. Before, it only means "not known to be there". */
  needsPlace?: boolean;
}

export async function viewerAnswer(
  scope: Scope,
  condition: Condition,
  viewer: Viewer,
  { needsPlace }: Moment = {},
): Promise<Answer> {
  const { engine, channel } = scope;
  const strategy = engine.strategies.resolve('complianceCondition', { channel, name: condition.type });
  if (!strategy) return undefined;
  if (!strategy.matchesViewer) return true;
  if (!placeIsKnown(condition.type, condition, viewer)) return needsPlace ? undefined : false;
  try {
    return strictly(
      await ask(scope, strategy, (context) => strategy.matchesViewer!(condition, viewer, context)),
      condition.negate,
    );
  } catch (err) {
    engine.logger.error({ err, strategy: strategy.name }, 'A compliance condition failed');
    return undefined;
  }
}

// A condition's object lives as long as the settings that it came from.
const texts = new WeakMap<Condition, string>();

function textOf(condition: Condition): string {
  if (!texts.has(condition)) texts.set(condition, JSON.stringify(condition));
  return texts.get(condition)!;
}

/** The rules whose viewer's half holds or cannot be judged. Rules that share a condition share its answer. */
export async function rulesFor<R extends Rule>(
  scope: Scope,
  rules: R[],
  viewer: Viewer,
  moment?: Moment,
): Promise<Array<{ rule: R; undecided: boolean }>> {
  const { engine, channel } = scope;
  const available = engine.strategies.resolveAll('complianceCondition', channel);
  const asksViewer = new Map(
    available.map((strategy) => [strategy.name, strategy.matchesViewer !== undefined]),
  );
  // To a viewer, all conditions of one type about the product are the same question.
  const keyOf = (condition: Condition) =>
    asksViewer.get(condition.type) ? textOf(condition) : condition.type;
  const questions = new Map<string, Condition>();
  for (const { conditions } of rules)
    for (const condition of conditions) questions.set(keyOf(condition), condition);
  const answers = new Map(
    await Promise.all(
      [...questions].map(
        async ([key, condition]) => [key, await viewerAnswer(scope, condition, viewer, moment)] as const,
      ),
    ),
  );
  return rules.flatMap((rule) => {
    const answer = allOf(rule.conditions.map((condition) => answers.get(keyOf(condition))));
    return answer === false ? [] : [{ rule, undecided: answer === undefined }];
  });
}
