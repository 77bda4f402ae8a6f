<!-- @component The table or the description list of an extension's page or widget. -->
<script lang="ts">
  import { DescriptionList, type MenuItem } from '$lib/components';
  import { DataTable, type Column, type List } from '$lib/table';
  import FieldValue, { columnOf } from './FieldValue.svelte';
  import { iconOf } from './ActionRunner.svelte';
  import { isOffered, rowsAt, type Action, type View } from './views';

  interface Props {
    view: View;
    answer: unknown;
    list?: List<unknown>;
    plain?: boolean;
    run: (action: Action, row: unknown) => unknown;
  }
  let { view, answer, list, plain, run }: Props = $props();

  const columns = $derived(
    view.fields.map((field, index): Column<unknown> => ({
      ...columnOf(field),
      visibility: index === 0 ? 'standard' : 'default',
      sortable: !list,
      cell,
    })),
  );
  const fieldAt = (path: string) => view.fields.find((field) => field.path === path)!;
  const ofRows = $derived(view.actions.filter(({ row }) => row));

  const rowActions = (row: unknown): MenuItem[] =>
    ofRows.map((action) => ({
      label: action.label,
      icon: iconOf(action),
      danger: action.danger,
      hidden: !isOffered(action, row),
      onclick: () => run(action, row),
    }));
</script>

{#snippet cell(row: unknown, { key }: { key: string })}<FieldValue
    field={fieldAt(key)}
    record={row}
  />{/snippet}
{#snippet value(label: string)}
  <FieldValue field={view.fields.find((field) => field.label === label)!} record={answer} />
{/snippet}

{#if view.rows}
  <DataTable
    id="{view.extension}-{view.slug ?? view.place}"
    label={view.title}
    emptyTitle="None yet"
    {plain}
    {list}
    rows={rowsAt(answer, view.rows)}
    {columns}
    rowActions={ofRows.length > 0 ? rowActions : undefined}
  />
{:else}
  <DescriptionList items={Object.fromEntries(view.fields.map(({ label }) => [label, value]))} />
{/if}
