import { productFacts } from '../db/reads/product-facts.js';
import type { Scope } from '../runtime/scope.js';
import type { ProductFacts, Viewer } from '../strategies/compliance.js';
import { catalogAccess, hasAccess } from './access.js';
import { productTest, rulesFor, type Moment, type ProductTest } from './conditions.js';
import { decide, type Decision, type Rule } from './rules.js';

export interface Verdict extends Decision {
  /** False where the product is outside the viewer's catalogue. */
  accessible: boolean;
}

export const UNRESTRICTED: Verdict = { ...decide([]), accessible: true };

// A rule's object lives as long as the settings that it came from.
const tests = new WeakMap<Rule, ProductTest>();

/** Judges products by the live rules and their rows as they are now. It never reads the cache. */
export async function judgeProducts(
  scope: Scope,
  viewer: Viewer,
  productIds: readonly string[],
  moment?: Moment,
  readFacts: (ids: string[]) => Promise<ProductFacts[]> = (ids) => productFacts(scope.db, { ids }),
): Promise<Verdict[]> {
  const { engine, settings } = scope;
  const rules = settings.complianceRules.filter(({ enabled }) => enabled);
  const [candidates, access] = await Promise.all([
    rulesFor(scope, rules, viewer, moment),
    catalogAccess(scope, viewer),
  ]);
  if (candidates.length === 0 && access.length === 0) return productIds.map(() => UNRESTRICTED);

  const facts = new Map((await readFacts([...new Set(productIds)])).map((product) => [product.id, product]));
  return productIds.map((id) => {
    const product = facts.get(id)!;
    const matches = candidates.flatMap(({ rule, undecided }) => {
      if (!tests.has(rule)) tests.set(rule, productTest(engine, rule.conditions));
      const answer = tests.get(rule)!(product);
      return answer === false ? [] : [{ rule, undecided: undecided || answer === undefined }];
    });
    return { ...decide(matches), accessible: hasAccess(access, product) };
  });
}
