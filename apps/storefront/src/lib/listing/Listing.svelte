<script lang="ts">
  import { page } from '$app/state';
  import { Pager, ProductGrid, Title } from '$lib/components';
  import { plural } from '$lib/format';
  import Facets from './Facets.svelte';
  import { FILTERS, SORTS, toggled } from './filters';
  import type { Listing } from './load.server';

  let { title, listing }: { title: string; listing: Listing } = $props();

  const { total, products, facets } = $derived(listing);
  const params = $derived([...page.url.searchParams].filter(([name]) => name !== 'sort' && name !== 'page'));
  const chosen = $derived(params.filter(([name, value]) => FILTERS.includes(name) && value));
  const labelOf = (value: string) =>
    facets.flatMap(({ choices }) => choices).find((choice) => choice.value === value)?.label ?? value;
</script>

<Title text={title} />
<div class="listing" class:has-facets={facets.length > 0}>
  {#if facets.length > 0}
    <aside aria-label="Filters">
      <details class="on-phone">
        <summary class="button secondary">Filters</summary>
        <Facets {facets} />
      </details>
      <div class="on-desktop"><Facets {facets} /></div>
    </aside>
  {/if}
  <div class="stack">
    <div class="row spread">
      <p class="muted" role="status">{plural(total, 'product')}</p>
      {#if total > 1}
        <form class="row" data-sveltekit-keepfocus onchange={(event) => event.currentTarget.requestSubmit()}>
          {#each params as [name, value]}<input type="hidden" {name} {value} />{/each}
          <select name="sort" aria-label="Sort by" value={page.url.searchParams.get('sort') ?? 'RELEVANCE'}>
            {#each Object.entries(SORTS) as [value, label]}<option {value}>{label}</option>{/each}
          </select>
          <button class="button secondary without-js">Sort</button>
        </form>
      {/if}
    </div>
    {#if chosen.length > 0}
      <div class="row">
        {#each chosen as [name, value]}
          <a
            class="chip"
            href={toggled(page.url, name, value)}
            aria-label="Remove the filter {labelOf(value)}"
          >
            {labelOf(value)} ×
          </a>
        {/each}
      </div>
    {/if}
    {#if total === 0}
      <div class="empty">
        <p>Nothing was found. Try other words or fewer filters.</p>
        <a class="button secondary" href="/products">See all products</a>
      </div>
    {/if}
    <ProductGrid {products} />
    <Pager {total} />
  </div>
</div>

<style>
  .listing {
    display: grid;
    gap: 1rem 2.5rem;
  }
  select {
    width: auto;
  }
  summary {
    width: 100%;
  }
  [open] > summary {
    margin-bottom: 1rem;
  }
  .on-desktop {
    display: none;
  }
  @media (width >= 48rem) {
    .has-facets {
      grid-template-columns: 14rem minmax(0, 1fr);
    }
    .on-phone {
      display: none;
    }
    .on-desktop {
      display: block;
    }
  }
</style>
