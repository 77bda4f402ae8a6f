import Ban from '@lucide/svelte/icons/ban';
import Pause from '@lucide/svelte/icons/pause';
import Play from '@lucide/svelte/icons/play';
import SkipForward from '@lucide/svelte/icons/skip-forward';
import {
  CancelRecurringOrderDocument,
  PauseRecurringOrderDocument,
  ResumeRecurringOrderDocument,
  SkipRecurringOrderDocument,
  type RecurringSummaryFragment,
} from '$graphql';
import { mutate } from '$lib/api';
import type { MenuItem } from '$lib/components';
import { act } from '$lib/feedback.svelte';
import { formatDate } from '$lib/format';
import { can } from '$lib/session';

export const nameOf = ({ name }: RecurringSummaryFragment) => name ?? 'Recurring order';

export const cadenceOf = ({ cadence: { every, unit } }: RecurringSummaryFragment) =>
  every === 1 ? `Every ${unit.toLowerCase()}` : `Every ${every} ${unit.toLowerCase()}s`;

export function actionsOn({ id, status, nextDate }: RecurringSummaryFragment): MenuItem[] {
  if (status === 'CANCELLED' || !can('orders.edit')) return [];
  const skip = {
    label: 'Skip next',
    icon: SkipForward,
    onclick: () =>
      act(() => mutate(SkipRecurringOrderDocument, { id, date: nextDate }), {
        confirm: { title: `Skip the order of ${formatDate(nextDate)}?`, action: 'Skip it' },
        success: 'Skipped',
      }),
  };
  const pause = {
    label: 'Pause',
    icon: Pause,
    onclick: () => act(() => mutate(PauseRecurringOrderDocument, { id }), { success: 'Paused' }),
  };
  const resume = {
    label: 'Resume',
    icon: Play,
    onclick: () => act(() => mutate(ResumeRecurringOrderDocument, { id }), { success: 'Resumed' }),
  };
  const cancel = {
    label: 'Cancel for good',
    icon: Ban,
    danger: true,
    onclick: () =>
      act(() => mutate(CancelRecurringOrderDocument, { id }), {
        confirm: {
          title: 'Cancel this recurring order?',
          message: 'It cannot be resumed. The orders that it has placed stay.',
          action: 'Cancel for good',
          danger: true,
        },
        success: 'Cancelled',
      }),
  };
  return status === 'ACTIVE' ? [skip, pause, cancel] : [resume, cancel];
}
