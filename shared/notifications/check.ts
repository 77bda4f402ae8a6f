import Mustache, { type TemplateSpans } from 'mustache';
import { messageOf } from '../errors.js';
import { problem, refuse, refuseIfAny } from '../problems.js';
import type { Template } from './types.js';
import { TEXT_FIELDS, type TemplateChange } from './input.js';
import { RESET_TEMPLATE } from './messages.js';
import { fieldsOf, type VariableName } from './variables.js';

const MAX_DEPTH = 10;

/** `fields` are those of the list that the spans are in. */
function faultsOf(spans: TemplateSpans, variables: VariableName[], fields?: string[], depth = 0): string[] {
  if (depth > MAX_DEPTH) return [`Sections may be at most ${MAX_DEPTH} deep.`];
  return spans.flatMap(([type, name, , , inner]) => {
    if (type === 'text' || type === '!') return [];
    if (type === '&') return [`Write {{${name}}}. A value cannot be inserted as markup.`];
    if (type === '>' || type === '=') return ['Partials and other delimiters are not supported.'];

    const variable = variables.find((known) => known === name);
    if (!variable && !fields?.includes(name)) return [`This template has no variable "${name}".`];
    const rowFields = variable && fieldsOf(variable);
    if (type === 'name') return rowFields ? [`"${name}" is a list. Write {{#${name}}}…{{/${name}}}.`] : [];
    const opened = type === '#' ? rowFields : undefined;
    if (opened && fields) return [`The list "${name}" cannot be inside another list.`];
    return faultsOf(inner as TemplateSpans, variables, opened ?? fields, depth + 1);
  });
}

function faultsOfText(text: string, { variables }: Template): string[] {
  try {
    return [...new Set(faultsOf(Mustache.parse(text), variables))];
  } catch (error) {
    return [messageOf(error)];
  }
}

/** Refuses a change that could not be rendered, or that would put a reset link at risk. */
export function checkChange(template: Template, change: TemplateChange): void {
  if (template.code === RESET_TEMPLATE) {
    if (change.enabled === false) refuse('NOT_ALLOWED', 'Password resets cannot be switched off.', 'enabled');
    for (const field of ['htmlTemplate', 'smsTemplate'] as const)
      if (change[field]) refuse('NOT_ALLOWED', 'A password reset has only a subject and a body.', field);
  }
  refuseIfAny(
    TEXT_FIELDS.flatMap((field) =>
      faultsOfText(change[field] ?? '', template).map((fault) => problem('INVALID_INPUT', fault, field)),
    ),
  );
}
