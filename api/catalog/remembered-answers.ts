import { TypeInfo, visit, visitWithTypeInfo, type DocumentNode, type GraphQLSchema } from 'graphql';
import { handleStreamOrSingleExecutionResult, type Plugin } from 'graphql-yoga';
import { readSearchState } from '../../shared/search/index-state.js';
import type { Context } from '../context.js';
import { cacheOf, catalogVersion } from './remembered.js';

/** For a guest, these follow from the catalogue's version alone. Stock, for one, does not. */
const LASTING: Record<string, string> = {
  Query: 'products',
  ProductPage: 'products total',
  Product: 'id slug name description descriptionHtml descriptionText images traits variants',
  Variant: 'id sku name traits price compareAtPrice priceTiers',
  PriceTier: 'minQuantity price',
  Trait: 'key value',
  Money: 'amount currency',
};

/** An extension's may answer differently each time. */
const STRATEGY_KINDS = [
  'priceCalculation',
  'complianceCondition',
  'catalogVisibility',
  'searchIndexing',
] as const;

const verdicts = new WeakMap<DocumentNode, boolean>();

function asksOnlyWhatLasts(schema: GraphQLSchema, document: DocumentNode): boolean {
  if (!verdicts.has(document)) {
    const types = new TypeInfo(schema);
    let lasts = true;
    const Field = ({ name: { value } }: { name: { value: string } }) => {
      const lasting = LASTING[types.getParentType()?.name ?? '']?.split(' ') ?? [];
      lasts &&= value === '__typename' || lasting.includes(value);
    };
    visit(document, visitWithTypeInfo(types, { Field }));
    verdicts.set(document, lasts);
  }
  return verdicts.get(document)!;
}

const usesOnlyCoreStrategies = ({ engine: { strategies }, channel }: Context): boolean =>
  STRATEGY_KINDS.every((kind) =>
    strategies.resolveAll(kind, channel).every((one) => !strategies.extensionOf(one)),
  );

/** Guests in one place share the whole answer to a product list, until any product or setting changes. */
export const rememberedAnswers: Plugin<Context> = {
  async onExecute({ args, setResultAndStopExecution }) {
    const { schema, document } = args as { schema: GraphQLSchema; document: DocumentNode };
    const context = args.contextValue;
    const { engine, db, settings, caller, channel, place, catalog, params } = context;
    if (caller.kind !== 'guest' || !asksOnlyWhatLasts(schema, document) || !usesOnlyCoreStrategies(context))
      return;

    catalog.searchState = await readSearchState(db);
    const entries = cacheOf(engine, catalogVersion(settings, catalog.searchState.revision));
    const key = JSON.stringify([channel.code, place, params.query, params.operationName, params.variables]);
    const known = entries.get(key);
    if (known) return setResultAndStopExecution({ data: known.value as Record<string, unknown> });
    return {
      onExecuteDone: (done) =>
        handleStreamOrSingleExecutionResult(done, ({ result }) => {
          if (!result.errors && !catalog.isFleeting) entries.set(key, { value: result.data });
        }),
    };
  },
};
