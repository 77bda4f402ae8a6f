<script lang="ts">
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import { invalidateAll } from '$app/navigation';
  import { messageOf, query } from '$lib/api';
  import { Banner, Button, Card } from '$lib/components';
  import ActionRunner from './ActionRunner.svelte';
  import ViewBody from './ViewBody.svelte';
  import { asQuery, type Variables, type View } from './views';

  let { view, variables }: { view: View; variables: Variables } = $props();

  let runner = $state<ActionRunner>();
  let loaded = $state.raw<{ answer?: unknown; error?: string }>();

  // The view is part of the session, so this runs again whenever the page's data is reloaded.
  $effect(() => {
    let isLatest = true;
    void (view.query ? query(asQuery(view.query), variables) : Promise.resolve({}))
      .then(
        (answer) => ({ answer }),
        (failure) => ({ error: messageOf(failure) }),
      )
      .then((next) => isLatest && (loaded = next));
    return () => (isLatest = false);
  });
</script>

<Card
  title={view.title}
  description={view.description ?? undefined}
  flush={!view.query || Boolean(view.rows && loaded?.answer)}
>
  {#snippet actions()}<ActionRunner bind:this={runner} {view} answer={loaded?.answer} {variables} />{/snippet}
  {#if loaded?.error}
    <Banner tone="danger">
      {loaded.error}
      <p><Button small icon={RotateCw} onclick={invalidateAll}>Try again</Button></p>
    </Banner>
  {:else if view.query && !loaded}
    <p class="muted" role="status">Loading…</p>
  {:else if view.query}
    <ViewBody plain {view} answer={loaded?.answer} run={(action, row) => runner?.run(action, row)} />
  {/if}
</Card>
