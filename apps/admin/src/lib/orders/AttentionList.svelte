<script lang="ts">
  import type { AttentionFragment } from '$graphql';
  import AttentionItem from './AttentionItem.svelte';

  let { items }: { items: AttentionFragment[] } = $props();
</script>

{#each items as item, index (item.id)}
  {#if index > 0}<hr />{/if}
  <AttentionItem {item} />
{/each}
