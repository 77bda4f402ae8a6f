<!-- @component Every list. With `list` the server searches, sorts and pages. With `rows` the browser does. -->
<script lang="ts" generics="Row">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import Search from '@lucide/svelte/icons/search';
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { goto, invalidateAll } from '$app/navigation';
  import { navigating, page } from '$app/state';
  import { messageOf } from '$lib/api';
  import { Button, EmptyState, type MenuItem } from '$lib/components';
  import { toast } from '$lib/feedback.svelte';
  import { can, type Needs } from '$lib/session';
  import { exportCsv } from '$lib/utils/export';
  import { fuzzyFilter } from '$lib/utils/fuzzy';
  import { isShown } from './column-choices';
  import { sheetOf, sortKeyOf, sortRows, textOf, valueOf, type Column, type Filter } from './columns';
  import type { List } from './load-list';
  import Pager from './Pager.svelte';
  import Rows from './Rows.svelte';
  import Toolbar from './Toolbar.svelte';
  import { cleared, pagingOf, USUAL_PAGE_SIZE, withChanges } from './url-state';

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
    /** For a label that may begin with a name, which the usual title would put in lower case. */
    emptyTitle?: string;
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
    emptyTitle,
    empty,
    toolbar,
  }: Props = $props();

  let ownQuery = $state('');
  let quick = $state('');

  const params = $derived(plain ? new URLSearchParams(ownQuery) : page.url.searchParams);
  const sortsHere = $derived(!list || sortMode === 'client');
  const descending = $derived(params.get('sortDir') === 'desc');
  const sorted = $derived(columns.find((column) => sortKeyOf(column) === params.get('sortBy')));
  const shown = $derived(columns.filter((column) => isShown(id, column)));
  const activeFilters = $derived(filters.filter(({ key }) => params.get(key)));
  const isNarrowed = $derived(Boolean(quick || params.get('search') || activeFilters.length > 0));
  const loading = $derived(Boolean(list) && navigating.to?.url.pathname === page.url.pathname);

  const matching = $derived(arrange(list?.rows ?? rows.filter(passesFilters)));
  const total = $derived(list?.total ?? matching.length);
  const { limit, page: wantedPage } = $derived(pagingOf(params));
  const pageNumber = $derived(list ? wantedPage : Math.min(wantedPage, Math.ceil(total / limit) || 1));
  const visible = $derived(list ? matching : matching.slice((pageNumber - 1) * limit, pageNumber * limit));

  const inSentence = (text: string) => text.replace(/^[A-Z][a-z]*\b/, (word) => word.toLowerCase());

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

  /** Any change but of the page goes back to the first. */
  function change(changes: Record<string, string>) {
    // A change that is still loading counts too.
    const next = withChanges((loading && navigating.to?.url.searchParams) || params, {
      page: '',
      ...changes,
    });
    if (plain) ownQuery = `${next}`;
    else
      void goto(`${page.url.pathname}${next.size > 0 ? '?' : ''}${next}`, {
        keepFocus: true,
        noScroll: true,
      });
  }

  const sort = (column: Column<Row>, down: boolean) =>
    change({ sortBy: sortKeyOf(column), sortDir: down ? 'desc' : 'asc' });

  function startOver() {
    quick = '';
    change({ ...cleared(filters), search: '', sortBy: '', sortDir: '' });
  }

  async function download() {
    try {
      const all = list ? arrange(await list.all(), '') : matching;
      exportCsv(`${id}.csv`, ...sheetOf(all, shown));
    } catch (failure) {
      toast.error(`Nothing was exported. ${messageOf(failure)}`);
    }
  }
</script>

<div class="card" aria-busy={loading}>
  {#if !plain}
    <Toolbar
      {id}
      {label}
      {columns}
      {filters}
      {params}
      searchPlaceholder={list?.searchable ? searchPlaceholder : undefined}
      quickPlaceholder={list ? 'Quick filter this page' : 'Quick filter'}
      isEmpty={total === 0}
      onchange={change}
      onexport={can(exportPermission) ? download : undefined}
      children={toolbar}
      bind:quick
    />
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
      <EmptyState title={emptyTitle ?? `No ${inSentence(label)} yet`} text={empty} />
    {:else}
      <Rows
        {label}
        columns={shown}
        rows={visible}
        {sorted}
        {descending}
        onsort={sort}
        {rowHref}
        {onRowClick}
        {rowActions}
      />
    {/if}
  </div>

  {#if total > (plain ? USUAL_PAGE_SIZE : 0)}<Pager
      page={pageNumber}
      {limit}
      {total}
      onchange={change}
    />{/if}
</div>

<style>
  .card {
    overflow: clip;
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
</style>
