import { ask, type Scope } from '../runtime/scope.js';
import type { CatalogAccess, ProductFacts, ProductSet, Viewer } from '../strategies/compliance.js';

const NOTHING: CatalogAccess = { only: {} };

export async function catalogAccess(scope: Scope, viewer: Viewer): Promise<CatalogAccess[]> {
  const { engine, channel } = scope;
  const answers = await Promise.all(
    engine.strategies.resolveAll('catalogVisibility', channel).map((strategy) =>
      ask(scope, strategy, (context) => strategy.accessOf(viewer, context)).catch((err: unknown) => {
        engine.logger.error({ err, strategy: strategy.name }, 'A catalogue visibility strategy failed');
        return NOTHING;
      }),
    ),
  );
  return answers.filter((access): access is CatalogAccess => Boolean(access?.only ?? access?.except));
}

const isIn = (
  { products = [], categories = [], collections = [], brands = [] }: ProductSet,
  product: ProductFacts,
): boolean =>
  products.includes(product.slug) ||
  brands.includes(product.brand ?? '') ||
  product.categories.some((slug) => categories.includes(slug)) ||
  product.collections.some((slug) => collections.includes(slug));

export const hasAccess = (access: CatalogAccess[], product: ProductFacts): boolean =>
  access.every(({ only, except }) => (!only || isIn(only, product)) && !(except && isIn(except, product)));
