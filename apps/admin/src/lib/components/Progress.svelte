<script lang="ts">
  import { formatNumber } from '$lib/format';

  /** Without a total it only shows that work goes on. */
  let { label, done, total }: { label: string; done?: number | null; total?: number | null } = $props();
</script>

<div class="stack tight">
  <div class="row between">
    <span>{label}</span>
    {#if total}<span class="muted">{formatNumber(done ?? 0)} of {formatNumber(total)}</span>{/if}
  </div>
  {#if total}
    <progress aria-label={label} value={done ?? 0} max={total}></progress>
  {:else}
    <progress aria-label={label}></progress>
  {/if}
</div>

<style>
  progress {
    width: 100%;
    accent-color: var(--accent);
  }
</style>
