<script lang="ts" module>
  import { isMoney } from '$lib/format';
  import type { Column } from '$lib/table';
  import type { CellValue } from '$lib/table/columns';
  import { valueAt, type ViewField } from './views';

  const FORMATS = ['date', 'dateTime', 'code', 'status'] as const;

  function cellValue(value: unknown): CellValue {
    if (Array.isArray(value))
      return value.map((item) => (typeof item === 'object' ? JSON.stringify(item) : String(item)));
    return typeof value === 'object' && value && !isMoney(value)
      ? JSON.stringify(value)
      : (value as CellValue);
  }

  export const columnOf = ({ path, label, format }: ViewField): Column<unknown> => ({
    key: path,
    label,
    value: (row) => cellValue(valueAt(row, path)),
    format: FORMATS.find((known) => known === format),
  });
</script>

<script lang="ts">
  import { accountPath, webLink } from '$lib/paths';
  import { can } from '$lib/session';
  import Cell from '$lib/table/Cell.svelte';

  let { field, record }: { field: ViewField; record: unknown } = $props();
  const text = $derived(valueAt(record, field.path)?.toString() ?? '');
</script>

{#if field.format === 'link' && webLink(text)}
  <a href={text} target="_blank" rel="noreferrer">Open<span class="sr-only"> {field.label}</span></a>
{:else if field.format === 'account' && text && can('customers.view')}
  <a href={accountPath(text)}>{text}</a>
{:else}
  <Cell row={record} column={columnOf(field)} />
{/if}
