import { error } from '@sveltejs/kit';
import { loadChoices } from '../builder/load';

export async function load(event) {
  const { can } = await event.parent();
  if (!can('compliance.edit')) error(403, 'This needs the permission compliance.edit.');
  return { choices: await loadChoices(event) };
}
