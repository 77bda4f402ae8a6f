import { found } from '$lib/api';
import { loadChoices } from '../../builder/load';

export async function load(event) {
  const choices = await loadChoices(event);
  const rule = choices.complianceRules.find(({ code }) => code === event.params.code);
  return { choices, rule: found(rule, 'rule') };
}
