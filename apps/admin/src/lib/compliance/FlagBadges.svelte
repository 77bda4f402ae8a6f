<script lang="ts">
  import { Badge } from '$lib/components';
  import { humanize } from '$lib/format';

  let { flags }: { flags: string[] } = $props();

  const onlyWarns = $derived(flags.some((flag) => humanize(flag) === 'Warn only'));
</script>

<div class="row">
  {#if onlyWarns}
    <Badge tone="info">Warn only</Badge>
  {:else}
    {#each flags as flag (flag)}<Badge tone="warning">{humanize(flag)}</Badge>{:else}<Badge>
        No restriction
      </Badge>{/each}
  {/if}
</div>

<style>
  div {
    gap: 4px;
  }
</style>
