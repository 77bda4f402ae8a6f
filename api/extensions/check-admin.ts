import {
  Kind,
  OperationTypeNode,
  parse,
  validate,
  type FieldNode,
  type GraphQLSchema,
  type SelectionSetNode,
} from 'graphql';
import { knownPermissions } from '../../shared/extensions/activate.js';
import {
  WIDGET_PLACES,
  type AdminAction,
  type AdminPage,
  type AdminWidget,
} from '../../shared/extensions/admin.js';
import type { Extension } from '../../shared/extensions/definition.js';
import { faultyExtension } from '../../shared/extensions/faulty.js';

type Selected = { selectionSet?: SelectionSetNode };

const fieldsOf = ({ selectionSet }: Selected): FieldNode[] =>
  selectionSet?.selections.flatMap((selection) => {
    if (selection.kind === Kind.FRAGMENT_SPREAD) return [];
    return selection.kind === Kind.FIELD ? [selection] : fieldsOf(selection);
  }) ?? [];

const selectedAt = (start: Selected, path: string): Selected =>
  path.split('.').reduce((node, key) => {
    const field = fieldsOf(node).find(({ alias, name }) => (alias ?? name).value === key);
    if (!field) throw new Error(`${path} is not among the fields that it asks for.`);
    return field;
  }, start);

function operationOf(schema: GraphQLSchema, text: string, type: OperationTypeNode, given: readonly string[]) {
  const document = parse(text);
  const [operation, other] = document.definitions;
  if (other || operation?.kind !== Kind.OPERATION_DEFINITION || operation.operation !== type)
    throw new Error(`Its ${type} must be one ${type}, with no fragments.`);
  const [error] = validate(schema, document);
  if (error) throw error;
  const variables = operation.variableDefinitions?.map(({ variable }) => variable.name.value) ?? [];
  const missing = variables.find((name) => !given.includes(name));
  if (missing) throw new Error(`Nothing gives the variable $${missing}.`);
  return { selectionSet: operation.selectionSet, variables };
}

function mutationOf(schema: GraphQLSchema, text: string, given: string[]) {
  const operation = operationOf(schema, text, OperationTypeNode.MUTATION, given);
  const [result, other] = fieldsOf(operation);
  if (!result || other) throw new Error('A mutation must have one field.');
  for (const path of ['problems.message', 'problems.field']) selectedAt(result, path);
  return { result, variables: operation.variables };
}

function checkAction(schema: GraphQLSchema, action: AdminAction, given: readonly string[]): void {
  const own = Object.keys({ ...action.row, ...action.form?.shape });
  const { result, variables } = mutationOf(schema, action.mutation, [...given, ...own, 'idempotencyKey']);
  const unused = Object.keys(action.form?.shape ?? {}).find((name) => !variables.includes(name));
  if (unused) throw new Error(`The form's ${unused} is no variable of its mutation.`);
  for (const [, path] of action.success?.matchAll(/\{([\w.]+)\}/g) ?? []) selectedAt(result, path!);
  if (!action.pick) return;
  const { rows, value, label, detail = value, checked, mutation } = action.pick;
  for (const path of [value, label, detail, checked]) selectedAt(result, `${rows}.${path}`);
  mutationOf(schema, mutation, [...given, 'chosen']);
}

function checkView(schema: GraphQLSchema, view: AdminPage | AdminWidget, permissions: object): void {
  const { query, rows, fields = [], actions = [] } = view;
  const total = 'total' in view ? view.total : undefined;
  const placed = 'place' in view ? WIDGET_PLACES[view.place] : [];
  const given = total ? ['limit', 'offset', 'search'] : placed;
  const answer: Selected & { variables: string[] } = query
    ? operationOf(schema, query, OperationTypeNode.QUERY, given)
    : { variables: [] };
  const record = rows ? selectedAt(answer, rows) : answer;
  if (rows && fields.length === 0) throw new Error('A table needs fields.');
  if (total) {
    selectedAt(answer, total);
    if (!rows || !['limit', 'offset'].every((name) => answer.variables.includes(name)))
      throw new Error('With total it needs rows, and a query that takes $limit and $offset.');
  }
  for (const { path } of fields) selectedAt(record, path);
  for (const { permission } of [view, ...actions]) {
    if (permission && !Object.hasOwn(permissions, permission))
      throw new Error(`${permission} is no permission.`);
  }
  for (const action of actions) {
    if (action.row && !rows) throw new Error(`${action.label} acts on a row, and there is no table.`);
    for (const path of Object.values(action.row ?? {})) selectedAt(record, path);
    if (action.when) selectedAt(action.row ? record : answer, action.when.path);
    checkAction(schema, action, placed);
  }
}

/** A page or a widget that could only fail in the browser keeps the API from starting. */
export function checkAdminViews(schema: GraphQLSchema, extensions: Extension[]): GraphQLSchema {
  const permissions = knownPermissions(extensions);
  for (const { name, admin_pages: pages = [], admin_widgets: widgets = [] } of extensions.map(
    ({ manifest }) => manifest,
  )) {
    for (const view of [...pages, ...widgets]) {
      try {
        if ('slug' in view && pages.find(({ slug }) => slug === view.slug) !== view)
          throw new Error(`Another page has the slug ${view.slug}.`);
        checkView(schema, view, permissions);
      } catch (error) {
        throw faultyExtension(`add "${view.title}" of the extension ${name} to the admin panel`, error);
      }
    }
  }
  return schema;
}
