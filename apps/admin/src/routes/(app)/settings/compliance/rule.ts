import { DeleteComplianceRuleDocument, type RuleFieldsFragment } from '$graphql';
import { mutate } from '$lib/api';
import { askAndDelete } from '$lib/row-actions';

export type Rule = RuleFieldsFragment;

export const RULES_PATH = '/settings/compliance';

export const emailsById = (rule: Rule | undefined): Record<string, string> =>
  Object.fromEntries(rule?.customers?.map(({ id, email }) => [id, email]) ?? []);

export const deleteRule = ({ code, name }: Rule) =>
  askAndDelete({
    noun: 'rule',
    name,
    message: 'What it restricts is allowed at once. To keep it for later, disable it instead.',
    work: () => mutate(DeleteComplianceRuleDocument, { code }),
    goto: RULES_PATH,
  });
