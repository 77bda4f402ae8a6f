<!-- @component An extension's setting that is a list of records, as a table whose rows are edited one at a time. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Plus from '@lucide/svelte/icons/plus';
  import { invalidateAll } from '$app/navigation';
  import { SetExtensionDocument, StoredExtensionSettingsDocument } from '$graphql';
  import { mutate, query } from '$lib/api';
  import { Button, Card, type MenuItem } from '$lib/components';
  import { humanize } from '$lib/format';
  import { createForm, FormDialog, SchemaForm, type Config } from '$lib/forms';
  import { deleteItem, editItem } from '$lib/row-actions';
  import { can } from '$lib/session';
  import { DataTable, type Column } from '$lib/table';
  import type { Extension, TableSetting } from './extensions';

  interface Props {
    extension: Extension;
    table: TableSetting;
    /** The page has other tables too. */
    plain?: boolean;
  }
  let { extension, table, plain }: Props = $props();

  const permission = 'extensions.manage';
  const rowsIn = (values: unknown) => ((values as Config | undefined)?.[table.key] ?? []) as Config[];
  const rows = $derived(rowsIn(extension.config.values));

  /** A row's name comes first, in the table and in its form. */
  const fields = $derived(
    Object.entries(table.schema.properties ?? {}).sort(
      ([one], [other]) => Number(other === 'name') - Number(one === 'name'),
    ),
  );

  function textOf(value: unknown): string {
    if (typeof value !== 'object' || value === null) return String(value ?? '');
    if (Array.isArray(value)) return value.map(textOf).join(' or ');
    return Object.entries(value)
      .map(([key, inner]) => `${key.replaceAll('_', ' ')} ${textOf(inner)}`)
      .join(', ');
  }

  const columns = $derived(
    fields
      .filter(([key], index) => index === 0 || rows.some((row) => textOf(row[key])))
      .map(([key, { title, format }], index): Column<Config> => {
        const isNumber = rows.every((row) => /^[\d.]*$/.test(textOf(row[key])));
        return {
          key,
          label: title ?? humanize(key),
          value: (row) => textOf(row[key]),
          visibility: index === 0 ? 'standard' : 'default',
          format: format === 'date' ? 'date' : isNumber ? 'decimal' : undefined,
        };
      }),
  );

  /** The list is replaced whole, so first make sure that it is still the one on show. */
  async function save(next: Config[]) {
    const { name } = extension;
    const stored = (await query(StoredExtensionSettingsDocument)).extensions.find(
      (other) => other.name === name,
    );
    if (stored && JSON.stringify(rowsIn(stored.config.values)) === JSON.stringify(rows))
      return mutate(SetExtensionDocument, { name, enabled: stored.enabled, config: { [table.key]: next } });
    await invalidateAll();
    return {
      problems: [
        {
          code: 'STALE',
          message: 'Someone else has changed this table, and it has been reloaded. Check it, and try again.',
        },
      ],
    };
  }

  /** As text, so that it is found again after a reload. Undefined for a new row. */
  let edited = $state<string>();
  const place = $derived(edited ? rows.findIndex((row) => JSON.stringify(row) === edited) : rows.length);

  const form = createForm({
    values: { row: {} as Config },
    async submit({ row }) {
      if (place < 0)
        return { problems: [{ code: 'STALE', message: 'Someone else has changed or deleted this row.' }] };
      return save(
        rows.toSpliced(
          place,
          1,
          Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null)),
        ),
      );
    },
    success: 'Row saved',
  });

  function open(row: Config, { isNew = false } = {}) {
    edited = isNew ? undefined : JSON.stringify(row);
    form.open({ row });
  }

  const rowActions = (row: Config): MenuItem[] => [
    editItem(permission, () => open(row)),
    { label: 'Duplicate', icon: Copy, permission, onclick: () => open(row, { isNew: true }) },
    deleteItem(permission, {
      noun: 'row',
      name: textOf(row[fields[0]![0]]),
      message: 'It no longer applies from now on.',
      work: () => save(rows.filter((other) => other !== row)),
    }),
  ];
</script>

<Card title={table.label} description={table.description} flush>
  {#snippet actions()}
    {#if can(permission)}<Button small icon={Plus} onclick={() => open({}, { isNew: true })}>
        Add row
      </Button>{/if}
  {/snippet}
  <DataTable
    id="{extension.name}-{table.key}"
    label={table.label}
    {plain}
    {rows}
    {columns}
    {rowActions}
    onRowClick={open}
  />
</Card>

<FormDialog {form} drawer wide readonly={!can(permission)} title={edited ? 'Edit row' : 'New row'}>
  <div class="grid">
    <SchemaForm
      name="config.{table.key}.{place}"
      schema={{ ...table.schema, properties: Object.fromEntries(fields) }}
      bind:value={form.values.row}
    />
  </div>
</FormDialog>
