<!-- @component What narrows a DataTable, chooses its columns and exports it. -->
<script lang="ts" generics="Row">
  import Columns3 from '@lucide/svelte/icons/columns-3';
  import Download from '@lucide/svelte/icons/download';
  import Funnel from '@lucide/svelte/icons/funnel';
  import ListFilter from '@lucide/svelte/icons/list-filter';
  import Search from '@lucide/svelte/icons/search';
  import type { Snippet } from 'svelte';
  import { Badge, Button, Popover } from '$lib/components';
  import { chooseColumn, isShown } from './column-choices';
  import type { Column, Filter } from './columns';
  import FilterBar from './FilterBar.svelte';
  import { cleared } from './url-state';

  interface Props {
    id: string;
    label: string;
    columns: Array<Column<Row>>;
    filters: Filter[];
    params: URLSearchParams;
    /** Missing where the server cannot search the list. */
    searchPlaceholder?: string;
    quickPlaceholder: string;
    quick: string;
    onchange: (changes: Record<string, string>) => void;
    /** Missing where the user may not export. */
    onexport?: () => Promise<void>;
    isEmpty: boolean;
    /** More controls. */
    children?: Snippet;
  }
  let {
    id,
    label,
    columns,
    filters,
    params,
    searchPlaceholder,
    quickPlaceholder,
    quick = $bindable(),
    onchange,
    onexport,
    isEmpty,
    children,
  }: Props = $props();

  let filtersToggled = $state<boolean>();

  const optional = $derived(columns.filter(({ visibility }) => visibility !== 'standard'));
  const activeCount = $derived(filters.filter(({ key }) => params.get(key)).length);
  const showsFilters = $derived(filtersToggled ?? activeCount > 0);
</script>

<div class="toolbar row">
  {#if searchPlaceholder}
    <div class="with-icon search">
      <Search size={14} />
      <input
        class="admin-input"
        type="search"
        aria-label="Search {label.toLowerCase()}"
        placeholder={searchPlaceholder}
        value={params.get('search') ?? ''}
        onkeydown={({ key, currentTarget }) =>
          key === 'Enter' && onchange({ search: currentTarget.value.trim() })}
        oninput={({ currentTarget }) =>
          !currentTarget.value && params.has('search') && onchange({ search: '' })}
      />
    </div>
  {/if}
  <div class="with-icon quick">
    <ListFilter size={14} />
    <input
      class="admin-input"
      type="search"
      aria-label="Quick filter"
      placeholder={quickPlaceholder}
      bind:value={quick}
    />
  </div>
  <div class="row end tools">
    {@render children?.()}
    {#if filters.length > 0}
      <Button icon={Funnel} aria-expanded={showsFilters} onclick={() => (filtersToggled = !showsFilters)}>
        <span class="word">Filters</span>
        {#if activeCount > 0}<Badge tone="info">{activeCount}</Badge>{/if}
      </Button>
    {/if}
    {#if optional.length > 0}
      <Popover>
        {#snippet trigger()}<Columns3 size={15} /><span class="word">Columns</span>{/snippet}
        {#each optional as column (column.key)}
          <label class="menu-item">
            <input
              type="checkbox"
              bind:checked={() => isShown(id, column), (on) => chooseColumn(id, column.key, on)}
            />{column.label}
          </label>
        {/each}
      </Popover>
    {/if}
    {#if onexport}<Button icon={Download} disabled={isEmpty} onclick={onexport}>
        <span class="word">Export CSV</span>
      </Button>{/if}
  </div>
</div>
{#if showsFilters}
  <FilterBar
    {filters}
    {params}
    {onchange}
    onclear={activeCount > 0 ? () => onchange(cleared(filters)) : undefined}
  />
{/if}

<style>
  .toolbar {
    padding: 12px var(--inset);
  }
  .search {
    flex: 1 1 180px;
    max-width: 300px;
  }
  .quick {
    flex: 1 1 180px;
    max-width: 220px;
  }
  .tools {
    margin-left: auto;
  }
  @media (max-width: 900px) {
    .word {
      position: absolute;
      width: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
  }
</style>
