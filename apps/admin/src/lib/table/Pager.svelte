<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Button from '$lib/components/Button.svelte';
  import { formatNumber } from '$lib/format';
  import { PAGE_SIZES } from './url-state';

  let {
    page,
    limit,
    total,
    onchange,
  }: { page: number; limit: number; total: number; onchange: (changes: Record<string, string>) => void } =
    $props();

  const pages = $derived(Math.ceil(total / limit));
  const first = $derived((page - 1) * limit + 1);
  const turnTo = (next: number) => onchange({ page: next > 1 ? `${next}` : '' });
</script>

<div class="pager row muted">
  <p class="grow" role="status">
    Showing {first > total ? 0 : `${formatNumber(first)}–${formatNumber(Math.min(page * limit, total))}`} of {formatNumber(
      total,
    )}
  </p>
  <select
    class="admin-input"
    aria-label="Rows per page"
    value={limit}
    onchange={(event) => onchange({ pageSize: event.currentTarget.value })}
  >
    {#each PAGE_SIZES as size (size)}<option value={size}>{size} per page</option>{/each}
  </select>
  <span>Page {formatNumber(page)} of {formatNumber(pages)}</span>
  <Button
    small
    icon={ChevronLeft}
    label="Previous page"
    disabled={page <= 1}
    onclick={() => turnTo(Math.min(page - 1, pages))}
  />
  <Button
    small
    icon={ChevronRight}
    label="Next page"
    disabled={page >= pages}
    onclick={() => turnTo(page + 1)}
  />
</div>

<style>
  .pager {
    padding: 10px var(--inset);
    border-top: 1px solid var(--border);
  }
  select {
    width: auto;
    height: 28px;
  }
  span {
    margin: 0 6px;
  }
</style>
