<script lang="ts">
  import type { Snippet } from 'svelte';
  import { NONE } from '$lib/format';

  /** Labels and their values. Null shows a dash, and undefined leaves the row out. */
  let {
    items,
  }: { items: Record<string, string | number | Snippet | Snippet<[label: string]> | null | undefined> } =
    $props();
</script>

<dl>
  {#each Object.entries(items).filter(([, value]) => value !== undefined) as [label, value] (label)}
    <dt class="muted">{label}</dt>
    <dd>
      {#if typeof value === 'function'}{@render (value as Snippet<[string]>)(label)}{:else}{value === ''
          ? NONE
          : (value ?? NONE)}{/if}
    </dd>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: min(38%, 200px) minmax(0, 1fr);
    align-items: baseline;
    gap: 10px 16px;
    overflow-wrap: anywhere;
  }
</style>
