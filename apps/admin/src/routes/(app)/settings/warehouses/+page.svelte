<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import WarehouseIcon from '@lucide/svelte/icons/warehouse';
  import { SaveWarehouseDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { Button, PageHeader, type MenuItem } from '$lib/components';
  import { createForm, FormDialog, NumberField, refuseTakenCode } from '$lib/forms';
  import { editItem } from '$lib/row-actions';
  import { can } from '$lib/session';
  import { defaultColumn } from '$lib/settings/columns';
  import { makeDefaultItem } from '$lib/settings/make-default';
  import NameAndCode from '$lib/settings/NameAndCode.svelte';
  import { drawerOf } from '$lib/settings/records';
  import { DataTable, type Column } from '$lib/table';

  let { data } = $props();
  type Warehouse = (typeof data.warehouses)[number];

  const columns: Column<Warehouse>[] = [
    { key: 'name', label: 'Name', visibility: 'standard' },
    { key: 'code', label: 'Code', format: 'code' },
    defaultColumn,
    { key: 'priority', label: 'Priority' },
  ];

  const form = createForm({
    values: { code: '', name: '', priority: 100 },
    submit: async (input, isNew) =>
      (isNew && refuseTakenCode(data.warehouses, input.code, 'warehouse')) ||
      mutate(SaveWarehouseDocument, { input }),
    success: 'Warehouse saved',
  });

  const rowActions = (warehouse: Warehouse): MenuItem[] => [
    editItem('settings.edit', () => form.open(warehouse)),
    makeDefaultItem(warehouse, {
      noun: 'warehouse',
      message: 'Stock that names no warehouse will be counted there.',
      work: () => mutate(SaveWarehouseDocument, { input: { code: warehouse.code, default: true } }),
    }),
  ];
</script>

<PageHeader title="Warehouses" icon={WarehouseIcon} description="The places that hold stock.">
  {#if can('settings.edit')}
    <Button variant="primary" icon={Plus} onclick={() => form.open()}>New warehouse</Button>
  {/if}
</PageHeader>

<DataTable
  id="warehouses"
  label="Warehouses"
  rows={data.warehouses}
  {columns}
  {rowActions}
  onRowClick={form.open}
/>

<FormDialog {form} {...drawerOf('warehouse', form.editing)}>
  <NameAndCode {form} />
  <NumberField name="priority" label="Priority" min={0} bind:value={form.values.priority} />
</FormDialog>
