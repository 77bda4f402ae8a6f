import { Kind, type OperationDefinitionNode, type ValueNode } from 'graphql';
import { MAX_PAGE_SIZE } from '../paging.js';

/** The size of a page, as the query or the schema gives it. */
export interface PageSize {
  given?: ValueNode;
  byDefault: number;
}

/** Page sizes can be variables, so they are multiplied in for each request. */
export interface Cost {
  fixed: number;
  pages: Array<{ size: PageSize; each: Cost }>;
}

export const flat = (fixed: number): Cost => ({ fixed, pages: [] });

export const sumOf = (costs: Cost[]): Cost => ({
  fixed: costs.reduce((total, { fixed }) => total + fixed, 0),
  pages: costs.flatMap(({ pages }) => pages),
});

export const times = (factor: number, { fixed, pages }: Cost): Cost => ({
  fixed: factor * fixed,
  pages: pages.map(({ size, each }) => ({ size, each: times(factor, each) })),
});

export function totalOf(
  cost: Cost,
  operation: OperationDefinitionNode,
  variables: Record<string, unknown>,
): number {
  function numberIn(node: ValueNode | undefined): number | undefined {
    if (node?.kind === Kind.INT) return Number(node.value);
    if (node?.kind !== Kind.VARIABLE) return undefined;
    const name = node.name.value;
    const value = variables[name];
    if (typeof value === 'number') return value;
    return numberIn(
      operation.variableDefinitions?.find((one) => one.variable.name.value === name)?.defaultValue,
    );
  }
  // A size out of range gets its own refusal, and must not lower the cost of the other fields.
  const entriesOf = ({ given, byDefault }: PageSize) =>
    Math.min(Math.max(numberIn(given) ?? byDefault, 1), MAX_PAGE_SIZE);
  const add = ({ fixed, pages }: Cost): number =>
    pages.reduce((total, { size, each }) => total + entriesOf(size) * add(each), fixed);
  return add(cost);
}
