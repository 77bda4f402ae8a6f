// The items that many rows' menus have.
import Pencil from '@lucide/svelte/icons/pencil';
import Power from '@lucide/svelte/icons/power';
import Trash from '@lucide/svelte/icons/trash';
import type { MenuItem } from './components';
import { act, type Work } from './feedback.svelte';
import { capitalize } from './format';

interface Deletion {
  /** The kind of record, such as "tax rate". */
  noun: string;
  name: string;
  /** What follows from it. */
  message?: string;
  work: Work;
  goto?: string;
}

export const askAndDelete = ({ noun, name, message, work, goto }: Deletion) =>
  act(work, {
    confirm: { title: `Delete ${name}?`, message, action: `Delete ${noun}`, danger: true },
    success: `${capitalize(noun)} deleted`,
    goto,
  });

export const deleteItem = (
  permission: string,
  { hidden, ...deletion }: Deletion & { hidden?: boolean },
): MenuItem => ({
  label: 'Delete',
  icon: Trash,
  danger: true,
  permission,
  hidden,
  onclick: () => askAndDelete(deletion),
});

export const editItem = (permission: string, onclick: () => unknown, label = 'Edit'): MenuItem => ({
  label,
  icon: Pencil,
  permission,
  onclick,
});

export const switchItem = (permission: string, enabled: boolean, work: Work): MenuItem => ({
  label: enabled ? 'Switch off' : 'Switch on',
  icon: Power,
  permission,
  onclick: () => act(work, { success: enabled ? 'Switched off' : 'Switched on' }),
});
