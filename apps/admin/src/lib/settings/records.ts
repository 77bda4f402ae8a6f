// What the lists of methods, providers, fees and endpoints have in common.
import Pencil from '@lucide/svelte/icons/pencil';
import Power from '@lucide/svelte/icons/power';
import Trash from '@lucide/svelte/icons/trash';
import type { MethodKindFragment } from '$graphql';
import type { Problem } from '$lib/api';
import type { MenuItem } from '$lib/components';
import { act } from '$lib/feedback.svelte';
import { humanize } from '$lib/format';
import { refuse } from '$lib/forms';
import { can, channelNames, session } from '$lib/session';
import type { Column } from '$lib/table';
import type { Option } from '$lib/types';

type Work = () => Promise<{ problems: Problem[] }>;

interface Switchable {
  enabled: boolean;
  channels: string[];
}

/** A save matches by code, so a new record would overwrite the one that has it. */
export const refuseTakenCode = (records: ReadonlyArray<{ code: string }>, code: string, noun: string) =>
  records.some((record) => record.code === code.trim())
    ? refuse('code', `Another ${noun} has this code.`)
    : undefined;

export const channelsColumn: Column<Switchable> = {
  key: 'channels',
  label: 'Channels',
  value: ({ channels }) => (channels.length > 0 ? channelNames(channels) : 'All'),
};

/** With `kindOf`, it also tells where a record is on but cannot work in this channel. */
export const statusColumn = <Row extends Switchable>(
  kindOf?: (row: Row) => MethodKindFragment | undefined,
): Column<Row> => ({
  key: 'status',
  label: 'Status',
  value(row) {
    if (!row.enabled) return 'off';
    const isHere = row.channels.length === 0 || row.channels.includes(session().channel.code);
    return kindOf && isHere && !kindOf(row)?.enabled ? 'extension_off' : 'on';
  },
  tones: { on: 'success', extension_off: 'warning' },
});

export const kindNamed = (kinds: MethodKindFragment[], name: string | null) =>
  kinds.find((kind) => kind.name === name);

export const kindTitle = (kinds: MethodKindFragment[], name: string): string =>
  kindNamed(kinds, name)?.title ?? humanize(name);

export const kindOptions = (kinds: MethodKindFragment[]): Option[] =>
  kinds.map(({ name }) => ({ value: name, label: kindTitle(kinds, name) }));

export const editItem = (onclick: () => unknown, permission = 'settings.edit'): MenuItem => ({
  label: 'Edit',
  icon: Pencil,
  permission,
  onclick,
});

export const switchItem = (enabled: boolean, work: Work, permission = 'settings.edit'): MenuItem => ({
  label: enabled ? 'Switch off' : 'Switch on',
  icon: Power,
  permission,
  onclick: () => act(work, { success: enabled ? 'Switched off' : 'Switched on' }),
});

export const deleteItem = (
  name: string,
  message: string,
  work: Work,
  { permission = 'settings.edit', goto }: { permission?: string; goto?: string } = {},
): MenuItem => ({
  label: 'Delete',
  icon: Trash,
  danger: true,
  permission,
  onclick: () =>
    act(work, {
      confirm: { title: `Delete ${name}?`, message, action: 'Delete', danger: true },
      success: `${name} deleted`,
      goto,
    }),
});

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

export const extensionPath = (name: string) => `/settings/extensions/${encodeURIComponent(name)}`;
export const providerPath = (code: string) => `/settings/shipping-providers/${encodeURIComponent(code)}`;
