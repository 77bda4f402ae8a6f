import Star from '@lucide/svelte/icons/star';
import type { MenuItem } from '$lib/components';
import { act, type Work } from '$lib/feedback.svelte';

/** `message` says what the default one is used for. */
export const makeDefaultItem = (
  { name, isDefault }: { name: string; isDefault: boolean },
  { noun, message, work }: { noun: string; message: string; work: Work },
): MenuItem => ({
  label: 'Make default',
  icon: Star,
  permission: 'settings.edit',
  hidden: isDefault,
  onclick: () =>
    act(work, {
      confirm: { title: `Make ${name} the default?`, message, action: 'Make default' },
      success: `Default ${noun} changed`,
    }),
});
