<script lang="ts">
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import TextSearch from '@lucide/svelte/icons/text-search';
  import { ReindexSearchDocument, TrySearchDocument } from '$graphql';
  import { mutate, query } from '$lib/api';
  import { Badge, Banner, Button, Card, DescriptionList, PageHeader, Progress } from '$lib/components';
  import { act } from '$lib/feedback.svelte';
  import { humanize, plural } from '$lib/format';
  import { TextField } from '$lib/forms';
  import { productPath } from '$lib/paths';
  import { can, session } from '$lib/session';
  import { reloadWhile } from '$lib/utils/poll.svelte';
  import { liveSearch } from '$lib/utils/search.svelte';

  let { data } = $props();

  const index = $derived(data.searchIndex);
  const isBuiltIn = $derived(index.engine === 'postgres');
  const nameOf = (engine: string) => (engine === 'postgres' ? 'PostgreSQL' : humanize(engine));
  reloadWhile(() => index.rebuilding || !index.current);

  const reindex = () => act(() => mutate(ReindexSearchDocument), { success: 'Reindexing started' });

  let typed = $state('');
  const tried = liveSearch(
    () => typed.trim() || undefined,
    async (search) => [(await query(TrySearchDocument, { search })).products],
  );
  const [found] = $derived(tried.current.hits);
</script>

{#snippet status()}
  {#if index.failing}<Badge tone="danger">Failing</Badge>
  {:else if index.rebuilding}<Badge tone="info">Rebuilding</Badge>
  {:else if index.current}<Badge tone="success">Current</Badge>
  {:else}<Badge tone="warning">Catching up</Badge>{/if}
{/snippet}

<PageHeader title="Search" icon={TextSearch} description="The index that buyers' searches run on." />

<div class="stack narrow">
  {#if index.failing}
    <Banner tone="danger" title="{nameOf(index.engine)} cannot be written to">
      Pawl keeps trying, and PostgreSQL answers searches meanwhile.
    </Banner>
  {/if}
  <Card title="Index">
    {#snippet actions()}
      {#if can('catalog.edit') && !isBuiltIn}
        <Button small icon={RefreshCw} disabled={index.rebuilding} onclick={reindex}>Reindex</Button>
      {/if}
    {/snippet}
    <DescriptionList items={{ Engine: nameOf(index.engine), State: status }} />
    {#if index.rebuilding}<Progress label="Products written" done={index.done} total={index.total} />{/if}
    <p class="muted">
      {#if isBuiltIn}
        A product's entry is written as it is saved, so there is never anything to reindex.
      {:else}
        Saved products reach it by themselves. Reindex after it has been restored from a backup.
      {/if}
    </p>
  </Card>

  <Card
    title="Try a search"
    description="In {session().channel.name}, with the compliance rules that apply to you."
  >
    <TextField
      name="search"
      label="Words"
      hideLabel
      placeholder="What a buyer would type"
      bind:value={typed}
    />
    {#if typed.trim()}
      <div class="stack tight" aria-live="polite">
        {#if found}
          <p class="muted">{plural(found.total, 'product')}, from {nameOf(found.servedBy)}</p>
          {#each found.products as { slug, name } (slug)}<a href={productPath(slug)}>{name}</a>{/each}
        {:else}
          <p class="muted">{tried.current.error ?? 'Searching…'}</p>
        {/if}
      </div>
    {/if}
  </Card>
</div>
