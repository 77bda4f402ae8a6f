import type { RequestHandler } from 'express';
import { getOperationAST, Kind, type DocumentNode, type GraphQLSchema, type SelectionSetNode } from 'graphql';
import type { Plugin } from 'graphql-yoga';
import type { Observer } from '../../shared/runtime/observer.js';

const ROUTES =
  /^\/(graphql|uploads|media|exports|extensions|channels|codec|webhooks|claims|avatars|health|ready)(?=\/|$)/;

/** Only a path's first part is told, since the rest can hold a token, and only a known one. */
export const observeRequests =
  (observer: Observer): RequestHandler =>
  (request, response, next) =>
    observer.request(ROUTES.exec(request.path.toLowerCase())?.[0] ?? 'other', request, response, next);

function firstField(document: DocumentNode, { selections }: SelectionSetNode): string {
  const first =
    selections.find((one) => one.kind !== Kind.FIELD || one.name.value !== '__typename') ?? selections[0]!;
  if (first.kind === Kind.FIELD) return first.name.value;
  if (first.kind === Kind.INLINE_FRAGMENT) return firstField(document, first.selectionSet);
  const fragment = document.definitions
    .filter((one) => one.kind === Kind.FRAGMENT_DEFINITION)
    .find(({ name }) => name.value === first.name.value)!;
  return firstField(document, fragment.selectionSet);
}

/** Names an operation after its first field, once it is valid. Its own name is the client's to choose. */
export function observeOperations(observer: Observer): Plugin {
  const running = new WeakMap<Request, { started: number; name: string }>();
  return {
    onParams({ request }) {
      running.set(request, { started: performance.now(), name: 'invalid' });
    },
    onValidate({ params, context }) {
      const document = params.documentAST as DocumentNode;
      return ({ valid }) => {
        const operation = valid && getOperationAST(document, context.params.operationName);
        const run = running.get(context.request);
        // Validation passes any field of a root type that the schema lacks.
        if (run && operation && (params.schema as GraphQLSchema).getRootType(operation.operation))
          run.name = `${operation.operation} ${firstField(document, operation.selectionSet)}`;
      };
    },
    onResultProcess({ request, result }) {
      const run = running.get(request);
      if (!run) return;
      const code = 'errors' in result ? (result.errors?.[0]?.extensions.code as string) : undefined;
      observer.operationEnded(run.name, code ?? 'ok', (performance.now() - run.started) / 1000);
    },
  };
}
