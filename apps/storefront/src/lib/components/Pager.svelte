<script lang="ts">
  import { page } from '$app/state';
  import { PAGE_SIZE, pageNumber } from '$lib/paging';

  let { total }: { total: number } = $props();

  const current = $derived(pageNumber(page.url));
  const last = $derived(Math.max(1, Math.ceil(total / PAGE_SIZE)));

  function to(number: number): string {
    const params = new URLSearchParams(page.url.search);
    params.set('page', `${number}`);
    params.delete('done');
    return `${page.url.pathname}?${params}`;
  }
</script>

{#if last > 1 || current > 1}
  <nav class="row" aria-label="Pages">
    {#if current > 1}<a class="button secondary" rel="prev" href={to(Math.min(current - 1, last))}>
        Previous
      </a>{/if}
    <span>Page {current} of {last}</span>
    {#if current < last}<a class="button secondary" rel="next" href={to(current + 1)}>Next</a>{/if}
  </nav>
{/if}

<style>
  nav {
    justify-content: center;
  }
</style>
