<!-- @component The `<table>` of a DataTable. -->
<script lang="ts" generics="Row">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { Menu, type MenuItem } from '$lib/components';
  import Cell from './Cell.svelte';
  import { isNumeric, textOf, type Column } from './columns';

  interface Props {
    label: string;
    columns: Array<Column<Row>>;
    rows: readonly Row[];
    sorted?: Column<Row>;
    descending: boolean;
    onsort: (column: Column<Row>, descending: boolean) => void;
    rowHref?: (row: Row) => string;
    onRowClick?: (row: Row) => void;
    rowActions?: (row: Row) => MenuItem[];
  }
  let { label, columns, rows, sorted, descending, onsort, rowHref, onRowClick, rowActions }: Props = $props();

  const numeric = $derived(columns.map((column) => isNumeric(rows, column)));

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

<table class="table" aria-label={label}>
  <thead>
    <tr>
      {#each columns as column, index (column.key)}
        {@const Arrow = column === sorted && descending ? ArrowDown : ArrowUp}
        <th
          class:number={numeric[index]}
          aria-sort={column === sorted ? (descending ? 'descending' : 'ascending') : undefined}
        >
          {#if column.sortable === false}
            {column.label}
          {:else}
            <button type="button" onclick={() => onsort(column, column === sorted && !descending)}>
              {column.label}<Arrow size={12} />
            </button>
          {/if}
        </th>
      {/each}
      {#if rowActions}<th><span class="sr-only">Actions</span></th>{/if}
    </tr>
  </thead>
  <tbody>
    {#each rows as row, position (position)}
      <tr class:opens={rowHref || onRowClick} onclick={openRow}>
        {#each columns as column, index (column.key)}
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

<style>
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
</style>
