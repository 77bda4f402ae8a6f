import {
  getNamedType,
  getNullableType,
  isInterfaceType,
  isListType,
  isObjectType,
  Kind,
  OperationTypeNode,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from 'graphql';
import { MAX_NESTING } from '../../shared/input/nesting.js';
import type { Config } from '../../shared/runtime/config.js';
import { ruleOn } from '../access.js';
import { flat, sumOf, times, type Cost, type PageSize } from './cost.js';
import { pastLimit } from './refusal.js';

/** Beside its fields: it is a row to find and read. */
const PAGE_ENTRY_COST = 10;
/** For a list that has no pages, such as an order's lines. */
const USUAL_LENGTH = 3;

type Field = GraphQLField<unknown, unknown>;
type Selections = Array<{ set?: SelectionSetNode; type?: GraphQLNamedType | null }>;
/** What the query asks under one name in the answer. A field that the schema lacks is left to validation. */
type Asked = { nodes: FieldNode[]; field?: Field };

export const operationCosts = new WeakMap<OperationDefinitionNode, Cost>();
/** The values in one entry of a list, without those of the lists inside it. */
export const entryWidths = new WeakMap<FieldNode, number>();

function fieldOf(type: GraphQLNamedType | null | undefined, name: string): Field | undefined {
  if (name.startsWith('__')) return [SchemaMetaFieldDef, TypeMetaFieldDef].find((meta) => meta.name === name);
  return isObjectType(type) || isInterfaceType(type) ? type.getFields()[name] : undefined;
}

function pageSizeOf({ nodes, field }: Asked): PageSize | undefined {
  const limit = field?.args.find(({ name }) => name === 'limit');
  const given = nodes[0]!.arguments?.find(({ name }) => name.value === 'limit')?.value;
  return limit && { given, byDefault: Number(limit.defaultValue) || USUAL_LENGTH };
}

/** Walks a document as execution would, and gives up at the first limit that it passes. */
class Walk {
  readonly #fragments = new Map<string, FragmentDefinitionNode>();
  readonly #used = new Set<string>();
  #selections = 0;
  #aliases = 0;

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly config: Config,
  ) {}

  document({ definitions }: DocumentNode): void {
    const fragments = definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
    for (const fragment of fragments) this.#fragments.set(fragment.name.value, fragment);
    for (const node of definitions) if (node.kind === Kind.OPERATION_DEFINITION) this.#operation(node);
    // Validation follows a fragment's spreads even where nothing uses it.
    for (const fragment of fragments) {
      const { name, selectionSet: set } = fragment;
      if (!this.#used.has(name.value) || this.#fragments.get(name.value) !== fragment)
        this.#measure(this.#collect([{ set }]), 1);
    }
  }

  #operation(operation: OperationDefinitionNode): void {
    const { schema, config } = this;
    this.#aliases = 0;
    const roots = this.#collect([
      { set: operation.selectionSet, type: schema.getRootType(operation.operation) },
    ]);
    const isMutation = operation.operation === OperationTypeNode.MUTATION;
    const actions = roots.filter(
      ({ field }) =>
        field &&
        (isMutation || getNamedType(field.type).name === 'QuoteResult') &&
        ruleOn(schema, field.astNode)?.name !== 'staff',
    );
    if (actions.length > config.PAWL_MAX_QUERY_ACTIONS)
      throw pastLimit(
        `The request has more than ${config.PAWL_MAX_QUERY_ACTIONS} mutations or quotes.`,
        'PAWL_MAX_QUERY_ACTIONS',
      );
    operationCosts.set(operation, this.#measure(roots, 1).cost);
  }

  #collect(selections: Selections): Asked[] {
    const { PAWL_MAX_QUERY_TOKENS: most } = this.config;
    const byName = new Map<string, Asked>();
    const spread = new Set<string>();
    const add = ({ set, type }: Selections[number], nesting: number): void => {
      if (nesting > MAX_NESTING)
        throw pastLimit(`The query's fragments have a depth of more than ${MAX_NESTING}.`);
      for (const node of set?.selections ?? []) {
        if (++this.#selections > most)
          throw pastLimit(
            `With its fragments written out, the query has more than ${most} fields.`,
            'PAWL_MAX_QUERY_TOKENS',
          );
        if (node.kind === Kind.FIELD) {
          const name = (node.alias ?? node.name).value;
          if (!byName.has(name)) byName.set(name, { nodes: [], field: fieldOf(type, node.name.value) });
          byName.get(name)!.nodes.push(node);
          continue;
        }
        if (node.kind === Kind.FRAGMENT_SPREAD) {
          if (spread.has(node.name.value)) continue;
          spread.add(node.name.value);
          this.#used.add(node.name.value);
        }
        const fragment = node.kind === Kind.INLINE_FRAGMENT ? node : this.#fragments.get(node.name.value);
        const on = fragment?.typeCondition?.name.value;
        add({ set: fragment?.selectionSet, type: on ? this.schema.getType(on) : type }, nesting + 1);
      }
    };
    for (const selection of selections) add(selection, 0);
    return [...byName.values()];
  }

  /** `page` is the size of the lists among these fields, where their parent is a page. */
  #measure(fields: Asked[], depth: number, page?: PageSize): { cost: Cost; width: number } {
    const { PAWL_MAX_QUERY_DEPTH: maxDepth, PAWL_MAX_QUERY_ALIASES: maxAliases } = this.config;
    if (fields.length > 0 && depth > maxDepth)
      throw pastLimit(`The query has a depth of more than ${maxDepth}.`, 'PAWL_MAX_QUERY_DEPTH');
    let width = fields.length;
    const costs = fields.map((asked) => {
      const { nodes, field } = asked;
      if (nodes.some(({ alias }) => alias) && ++this.#aliases > maxAliases)
        throw pastLimit(`The query has more than ${maxAliases} aliases.`, 'PAWL_MAX_QUERY_ALIASES');
      const type = field && getNamedType(field.type);
      const within = this.#collect(nodes.map(({ selectionSet: set }) => ({ set, type })));
      const isList = within.length > 0 && isListType(getNullableType(field?.type));
      const size = pageSizeOf(asked);
      const inner = this.#measure(within, depth + 1, isList ? undefined : size);
      if (!isList) {
        width += inner.width;
        return sumOf([flat(1), inner.cost]);
      }
      for (const node of nodes) entryWidths.set(node, Math.max(inner.width, entryWidths.get(node) ?? 0));
      const paged = size ?? page;
      if (paged)
        return { fixed: 1, pages: [{ size: paged, each: sumOf([flat(PAGE_ENTRY_COST), inner.cost]) }] };
      const isEveryType = type!.name === '__Type' && field!.name === 'types';
      const length = isEveryType ? Object.keys(this.schema.getTypeMap()).length : USUAL_LENGTH;
      return sumOf([flat(1), times(length, inner.cost)]);
    });
    return { cost: sumOf(costs), width };
  }
}

/** Refuses a document that is past a limit, and notes what its operations cost. It need not be valid. */
export const measure = (schema: GraphQLSchema, config: Config, document: DocumentNode): void =>
  new Walk(schema, config).document(document);
