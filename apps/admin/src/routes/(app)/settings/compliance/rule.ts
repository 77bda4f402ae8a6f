import { DeleteComplianceRuleDocument, type RuleFieldsFragment } from '$graphql';
import { mutate } from '$lib/api';
import { act } from '$lib/feedback.svelte';

export type Rule = RuleFieldsFragment;

export const RULES_PATH = '/settings/compliance';

export const emailsById = (rule: Rule | undefined): Record<string, string> =>
  Object.fromEntries(rule?.customers?.map(({ id, email }) => [id, email]) ?? []);

export const deleteRule = ({ code, name }: Rule) =>
  act(() => mutate(DeleteComplianceRuleDocument, { code }), {
    confirm: {
      title: `Delete ${name}?`,
      message: 'What it restricts is allowed at once. To keep it for later, disable it instead.',
      action: 'Delete rule',
      danger: true,
    },
    success: 'Rule deleted',
    goto: RULES_PATH,
  });
