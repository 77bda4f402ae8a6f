<!-- @component A state or a status, in any case. A word that is not listed here, such as an extension's, is grey. -->
<script lang="ts" module>
  import type { Tone } from '$lib/types';

  const WORDS: Partial<Record<Tone, string>> = {
    success: `active allow approved captured clear complete completed delivered done enabled fulfilled not_fraud ordered
      paid purchased released resolved sent shipped verified`,
    info: `authorized available_for_pickup awaiting_fulfillment awaiting_shipment checking_out confirmed in_transit open
      out_for_delivery partially_fulfilled partially_shipped placed pre_transit processing running`,
    warning: `action_required attempt_failed awaiting_approval awaiting_payment held held_for_review on_hold
      partially_paid partially_refunded paused pending pending_approval pending_payment popup_required requested
      returning review submitted unknown unpaid`,
    danger: 'block chargeback credit_hold denied exception failed fraud overdue rejected',
  };
  const TONES = new Map(
    Object.entries(WORDS).flatMap(([tone, words]) => words.split(/\s+/).map((word) => [word, tone as Tone])),
  );
</script>

<script lang="ts">
  import { humanize, NONE } from '$lib/format';
  import Badge from './Badge.svelte';

  let { status }: { status: string | null | undefined } = $props();

  const text = $derived(status && humanize(status));
</script>

{#if text}
  <Badge tone={TONES.get(text.toLowerCase().replaceAll(' ', '_'))}>{text}</Badge>
{:else}
  <span class="muted">{NONE}</span>
{/if}
