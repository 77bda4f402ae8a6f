<!-- @component Every list. With `list` the server searches, sorts and pages. With `rows` the browser does. -->
<script lang="ts" generics="Row">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Columns3 from '@lucide/svelte/icons/columns-3';
  import Download from '@lucide/svelte/icons/download';
  import Funnel from '@lucide/svelte/icons/funnel';
  import ListFilter from '@lucide/svelte/icons/list-filter';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import Search from '@lucide/svelte/icons/search';
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { goto, invalidateAll } from '$app/navigation';
  import { navigating, page } from '$app/state';
  import { messageOf } from '$lib/api';
  import { Badge, Button, EmptyState, Menu, Popover, type MenuItem } from '$lib/components';
  import { toast } from '$lib/feedback.svelte';
  import { can, type Needs } from '$lib/session';
  import { exportCsv } from '$lib/utils/export';
  import { fuzzyFilter } from '$lib/utils/fuzzy';
  import Cell from './Cell.svelte';
  import { choicesOf, chooseColumn } from './column-choices';
  import {
    isNumeric,
    sheetOf,
    sortKeyOf,
    sortRows,
    textOf,
    valueOf,
    type Column,
    type Filter,
  } from './columns';
  import FilterBar from './FilterBar.svelte';
  import type { List } from './load-list';
  import Pager from './Pager.svelte';
  import { pagingOf } from './url-state';

  interface Props {
    /** Names the saved choice of columns, and the exported file. */
    id: string;
    /** What the rows are, such as "Orders". */
    label: string;
    columns: Array<Column<Row>>;
    list?: List<Row>;
    rows?: readonly Row[];
    /** `client` sorts only the rows that are loaded. It is the default with `rows`. */
    sortMode?: 'server' | 'client';
    /** With `list` each key is a variable of the query. With `rows` it is a column, whose value must equal the choice. */
    filters?: Filter[];
    searchPlaceholder?: string;
    exportPermission?: Needs;
    /** A small table of `rows` among other things: it has no toolbar, and leaves the URL alone. */
    plain?: boolean;
    rowHref?: (row: Row) => string;
    onRowClick?: (row: Row) => void;
    rowActions?: (row: Row) => MenuItem[];
    /** What an empty list says below its title. */
    empty?: string;
    /** More controls in the toolbar. */
    toolbar?: Snippet;
  }
  let {
    id,
    label,
    columns,
    list,
    rows = [],
    sortMode,
    filters = [],
    searchPlaceholder = 'Search',
    exportPermission = 'import_export.export',
    plain,
    rowHref,
    onRowClick,
    rowActions,
    empty,
    toolbar,
  }: Props = $props();

  let ownQuery = $state('');
  let quick = $state('');
  let filtersToggled = $state<boolean>();

  const params = $derived(plain ? new URLSearchParams(ownQuery) : page.url.searchParams);
  const sortsHere = $derived(!list || sortMode === 'client');
  const descending = $derived(params.get('sortDir') === 'desc');
  const sorted = $derived(columns.find((column) => sortKeyOf(column) === params.get('sortBy')));
  const shown = $derived(columns.filter(isShown));
  const optional = $derived(columns.filter(({ visibility }) => visibility !== 'standard'));
  const activeFilters = $derived(filters.filter(({ key }) => params.get(key)));
  const showsFilters = $derived(filtersToggled ?? activeFilters.length > 0);
  const isNarrowed = $derived(Boolean(quick || params.get('search') || activeFilters.length > 0));
  const loading = $derived(Boolean(list) && navigating.to?.url.pathname === page.url.pathname);

  const matching = $derived(arrange(list?.rows ?? rows.filter(passesFilters)));
  const total = $derived(list?.total ?? matching.length);
  const { limit, page: wantedPage } = $derived(pagingOf(params));
  const pageNumber = $derived(list ? wantedPage : Math.min(wantedPage, Math.ceil(total / limit) || 1));
  const visible = $derived(list ? matching : matching.slice((pageNumber - 1) * limit, pageNumber * limit));
  const numeric = $derived(shown.map((column) => isNumeric(visible, column)));

  function isShown({ key, visibility }: Column<Row>) {
    return visibility === 'standard' || (choicesOf(id)[key] ?? visibility !== 'optional');
  }

  function passesFilters(row: Row) {
    return activeFilters.every(({ key }) => {
      const value = valueOf(row, columns.find((column) => column.key === key) ?? { key, label: key });
      return [value].flat().map(String).includes(params.get(key)!);
    });
  }

  function arrange(all: readonly Row[], search = quick) {
    const kept = fuzzyFilter(all, search, (row) => shown.map((column) => textOf(row, column)).join(' '));
    return sortsHere && sorted ? sortRows(kept, sorted, descending) : kept;
  }

  /** An empty value removes its parameter. Any change but of the page goes back to the first. */
  function change(changes: Record<string, string>) {
    // A change that is still loading counts too.
    const next = new URLSearchParams(loading ? navigating.to?.url.search : params);
    for (const [name, value] of Object.entries({ page: '', ...changes })) {
      if (value) next.set(name, value);
      else next.delete(name);
    }
    if (plain) ownQuery = `${next}`;
    else
      void goto(`${page.url.pathname}${next.size > 0 ? '?' : ''}${next}`, {
        keepFocus: true,
        noScroll: true,
      });
  }

  const noFilters = () => Object.fromEntries(filters.map(({ key }) => [key, '']));

  function startOver() {
    quick = '';
    change({ ...noFilters(), search: '', sortBy: '', sortDir: '' });
  }

  async function download() {
    try {
      const all = list ? arrange(await list.all(), '') : matching;
      exportCsv(
        `${id}.csv`,
        ...sheetOf(
          all,
          shown.filter(({ key }) => key !== 'actions'),
        ),
      );
    } catch (failure) {
      toast.error(`Nothing was exported. ${messageOf(failure)}`);
    }
  }

  /** For the mouse. The keyboard has the link in the first cell. */
  function openRow({ target, currentTarget }: MouseEvent & { currentTarget: HTMLElement }) {
    if (
      (target as Element).closest('a, button, input, select, label, [popover]') ||
      getSelection()?.toString()
    )
      return;
    currentTarget.querySelector<HTMLElement>('.opener')?.click();
  }
</script>

<div class="card" aria-busy={loading}>
  {#if !plain}
    <div class="toolbar row">
      {#if list?.searchable}
        <div class="with-icon search">
          <Search size={14} />
          <input
            class="admin-input"
            type="search"
            aria-label="Search {label.toLowerCase()}"
            placeholder={searchPlaceholder}
            value={params.get('search') ?? ''}
            onkeydown={({ key, currentTarget }) =>
              key === 'Enter' && change({ search: currentTarget.value.trim() })}
            oninput={({ currentTarget }) =>
              !currentTarget.value && params.has('search') && change({ search: '' })}
          />
        </div>
      {/if}
      <div class="with-icon quick">
        <ListFilter size={14} />
        <input
          class="admin-input"
          type="search"
          aria-label="Quick filter"
          placeholder={list ? 'Quick filter this page' : 'Quick filter'}
          bind:value={quick}
        />
      </div>
      <div class="row end tools">
        {@render toolbar?.()}
        {#if filters.length > 0}
          <Button icon={Funnel} aria-expanded={showsFilters} onclick={() => (filtersToggled = !showsFilters)}>
            <span class="word">Filters</span>
            {#if activeFilters.length > 0}<Badge tone="info">{activeFilters.length}</Badge>{/if}
          </Button>
        {/if}
        {#if optional.length > 0}
          <Popover>
            {#snippet trigger()}<Columns3 size={15} /><span class="word">Columns</span>{/snippet}
            {#each optional as column (column.key)}
              <label class="menu-item">
                <input
                  type="checkbox"
                  bind:checked={() => isShown(column), (on) => chooseColumn(id, column.key, on)}
                />{column.label}
              </label>
            {/each}
          </Popover>
        {/if}
        {#if can(exportPermission)}<Button icon={Download} disabled={total === 0} onclick={download}>
            <span class="word">Export CSV</span>
          </Button>{/if}
      </div>
    </div>
    {#if showsFilters}
      <FilterBar
        {filters}
        {params}
        onchange={change}
        onclear={activeFilters.length > 0 ? () => change(noFilters()) : undefined}
      />
    {/if}
  {/if}

  <div class={['body', { loading, plain }]}>
    {#if list?.error}
      <div role="alert">
        <EmptyState icon={CircleAlert} title="The list could not be loaded" text={list.error}>
          <Button icon={RotateCw} onclick={invalidateAll}>Try again</Button>
          {#if params.size > 0}<Button icon={X} onclick={startOver}>Reset the list</Button>{/if}
        </EmptyState>
      </div>
    {:else if visible.length === 0 && (isNarrowed || total > 0)}
      <EmptyState icon={Search} title="Nothing matches" text="Try other words, or fewer filters.">
        <Button icon={X} onclick={startOver}>Reset the list</Button>
      </EmptyState>
    {:else if visible.length === 0}
      <EmptyState
        title="No {label.replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase())} yet"
        text={empty}
      />
    {:else}
      <table class="table" aria-label={label}>
        <thead>
          <tr>
            {#each shown as column, index (column.key)}
              {@const Arrow = column === sorted && descending ? ArrowDown : ArrowUp}
              <th
                class:number={numeric[index]}
                aria-sort={column === sorted ? (descending ? 'descending' : 'ascending') : undefined}
              >
                {#if column.sortable === false || column.key === 'actions'}
                  {column.label}
                {:else}
                  <button
                    type="button"
                    onclick={() =>
                      change({
                        sortBy: sortKeyOf(column),
                        sortDir: column === sorted && !descending ? 'desc' : 'asc',
                      })}
                  >
                    {column.label}<Arrow size={12} />
                  </button>
                {/if}
              </th>
            {/each}
            {#if rowActions}<th><span class="sr-only">Actions</span></th>{/if}
          </tr>
        </thead>
        <tbody>
          {#each visible as row, position (position)}
            <tr class:opens={rowHref || onRowClick} onclick={openRow}>
              {#each shown as column, index (column.key)}
                <td class:number={numeric[index]}>
                  {#if index === 0 && rowHref}
                    <a class="opener" href={rowHref(row)}><Cell {row} {column} /></a>
                  {:else if index === 0 && onRowClick}
                    <button class="opener" type="button" onclick={() => onRowClick(row)}>
                      <Cell {row} {column} />
                    </button>
                  {:else}
                    <Cell {row} {column} />
                  {/if}
                </td>
              {/each}
              {#if rowActions}
                <td class="actions">
                  <Menu small label="Actions for {textOf(row, columns[0]!)}" items={rowActions(row)} />
                </td>
              {/if}
            </tr>
          {/each}
        </tbody>
      </table>
    {/if}
  </div>

  {#if total > (plain ? 20 : 0)}<Pager page={pageNumber} {limit} {total} onchange={change} />{/if}
</div>

<style>
  .card {
    overflow: clip;
  }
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
  .body {
    position: relative;
    overflow-x: auto;
    transition: opacity 0.15s;
  }
  .body:not(.plain) {
    border-top: 1px solid var(--border);
  }
  .loading {
    opacity: 0.5;
    transition-delay: 0.1s;
  }
  button {
    padding: 0;
    border: 0;
    background: none;
    text-align: inherit;
    cursor: pointer;
  }
  th button {
    display: inline-flex;
    align-items: center;
    gap: 4px;
    height: 22px;
  }
  th.number button {
    flex-direction: row-reverse;
  }
  th[aria-sort] {
    color: var(--text);
  }
  th:not([aria-sort]) button:not(:hover, :focus-visible) :global(svg) {
    visibility: hidden;
  }
  td {
    max-width: 420px;
    overflow-wrap: break-word;
  }
  tr {
    background: var(--surface);
  }
  .opens {
    cursor: pointer;
  }
  .opens:hover {
    background: var(--subtle);
  }
  .opener {
    color: inherit;
    font-weight: 500;
  }
  .actions {
    width: 1%;
    padding-block: 0;
    /* A row's menu stays in reach where the table scrolls sideways. */
    position: sticky;
    right: 0;
    background: inherit;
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
