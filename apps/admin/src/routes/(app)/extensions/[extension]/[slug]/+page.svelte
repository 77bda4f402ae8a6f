<script lang="ts">
  import Puzzle from '@lucide/svelte/icons/puzzle';
  import { Card, PageHeader } from '$lib/components';
  import ActionRunner from '$lib/extensions/ActionRunner.svelte';
  import ViewBody from '$lib/extensions/ViewBody.svelte';

  let { data } = $props();
  const { view, answer, list } = $derived(data);

  let runner = $state<ActionRunner>();
</script>

{#snippet body()}<ViewBody {view} {answer} {list} run={(action, row) => runner?.run(action, row)} />{/snippet}

<PageHeader title={view.title} icon={Puzzle} description={view.description ?? undefined}>
  <ActionRunner bind:this={runner} {view} {answer} />
</PageHeader>

{#if view.rows}
  {@render body()}
{:else if view.query}
  <div class="narrow"><Card>{@render body()}</Card></div>
{/if}
