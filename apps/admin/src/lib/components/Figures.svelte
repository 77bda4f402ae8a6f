<!-- @component A few amounts side by side, each under its label. -->
<script lang="ts">
  let { items }: { items: Record<string, string> } = $props();
</script>

<dl class="grid">
  {#each Object.entries(items) as [label, figure] (label)}
    <div>
      <dt class="muted">{label}</dt>
      <dd class="strong">{figure}</dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    --min: 110px;
  }
  dd {
    font-size: var(--text-xl);
    font-variant-numeric: tabular-nums;
  }
</style>
