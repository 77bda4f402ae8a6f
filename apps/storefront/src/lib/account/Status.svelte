<script lang="ts">
  import { humanize } from '$lib/format';

  let { status }: { status: string } = $props();

  const NAMES: Record<string, string> = {
    HeldForReview: 'Being reviewed',
    PendingApproval: 'Needs approval',
    AwaitingFulfillment: 'Being prepared',
    PartiallyFulfilled: 'Partly shipped',
    Fulfilled: 'Shipped',
  };
  const TONES = {
    success: /^(active|approved|complete|delivered|fulfilled|paid|placed)$/i,
    warning: /^(awaitingpayment|heldforreview|paused|pending(approval)?|requested|submitted)$/i,
    danger: /^(attempt_failed|denied|exception|failed|overdue|rejected)$/i,
  };
  const tone = $derived(Object.entries(TONES).find(([, words]) => words.test(status))?.[0]);
</script>

<span class={['badge', tone]}>{NAMES[status] ?? humanize(status)}</span>
