// What the forms of methods, providers, fees and the like have in common.
import { humanize } from '$lib/format';
import { can } from '$lib/session';

/** The values of RecordFields for a new record. */
export const NEW_RECORD = { code: '', name: '', enabled: true, channels: [] as string[] };

/** For a drawer that those who may only look can open too. */
export function drawerOf(noun: string, editing: boolean) {
  const readonly = !can('settings.edit');
  return { drawer: true, readonly, title: readonly ? humanize(noun) : `${editing ? 'Edit' : 'New'} ${noun}` };
}

/** Rules that were left empty are not sent. */
export const filledIn = (rules: object) =>
  Object.fromEntries(
    Object.entries(rules).filter(([, value]) => value !== null && value !== false && value?.length !== 0),
  );
