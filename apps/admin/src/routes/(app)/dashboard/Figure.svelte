<!-- @component A headline figure, beside that of the period before. Put it in a `dl`. -->
<script lang="ts">
  import { formatMoney, formatNumber, isMoney, plural, type Money } from '$lib/format';

  interface Props {
    label: string;
    now: Money | number;
    before: Money | number;
    days: number;
    lessIsBetter?: boolean;
  }
  let { label, now, before, days, lessIsBetter = false }: Props = $props();

  const PERCENT = new Intl.NumberFormat(undefined, { style: 'percent', signDisplay: 'exceptZero' });
  const sizeOf = (figure: Money | number) => Number(isMoney(figure) ? figure.amount : figure);
  const change = $derived(sizeOf(now) / sizeOf(before) - 1);
  const tone = $derived(change === 0 ? 'neutral' : change < 0 === lessIsBetter ? 'success' : 'danger');
</script>

<div class="card">
  <dt class="muted">{label}</dt>
  <dd class="value">{isMoney(now) ? formatMoney(now) : formatNumber(now)}</dd>
  <dd class="muted small">
    {#if Number.isFinite(change)}<strong data-tone={tone}>{PERCENT.format(change)}</strong> on{:else}None in{/if}
    the {plural(days, 'day')} before
  </dd>
</div>

<style>
  div {
    padding: 14px var(--inset);
  }
  .value {
    font-size: 1.375rem;
    font-weight: 600;
    letter-spacing: -0.02em;
    overflow-wrap: anywhere;
  }
  strong {
    color: var(--tone);
  }
</style>
