<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Star from '@lucide/svelte/icons/star';
  import WarehouseIcon from '@lucide/svelte/icons/warehouse';
  import { SaveWarehouseDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { Button, PageHeader, type MenuItem } from '$lib/components';
  import { act } from '$lib/feedback.svelte';
  import { createForm, FormDialog, NumberField } from '$lib/forms';
  import { can } from '$lib/session';
  import NameAndCode from '$lib/settings/NameAndCode.svelte';
  import { drawerOf, editItem, refuseTakenCode } from '$lib/settings/records';
  import { DataTable, type Column } from '$lib/table';

  let { data } = $props();
  type Warehouse = (typeof data.warehouses)[number];

  const columns: Column<Warehouse>[] = [
    { key: 'name', label: 'Name', visibility: 'standard' },
    { key: 'code', label: 'Code', format: 'code' },
    {
      key: 'role',
      label: 'Role',
      value: ({ isDefault }) => (isDefault ? 'default' : null),
      tones: { default: 'info' },
    },
    { key: 'priority', label: 'Priority' },
  ];

  const form = createForm({
    values: { code: '', name: '', priority: 100 },
    submit: async (input, isNew) =>
      (isNew && refuseTakenCode(data.warehouses, input.code, 'warehouse')) ||
      mutate(SaveWarehouseDocument, { input }),
    success: 'Warehouse saved',
  });

  const makeDefault = ({ code, name }: Warehouse) =>
    act(() => mutate(SaveWarehouseDocument, { input: { code, default: true } }), {
      confirm: {
        title: `Make ${name} the default?`,
        message: 'Stock that names no warehouse will be counted there.',
        action: 'Make default',
      },
      success: 'Default warehouse changed',
    });

  const rowActions = (warehouse: Warehouse): MenuItem[] => [
    editItem(() => form.open(warehouse)),
    {
      label: 'Make default',
      icon: Star,
      permission: 'settings.edit',
      hidden: warehouse.isDefault,
      onclick: () => makeDefault(warehouse),
    },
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
  <NameAndCode editing={form.editing} bind:name={form.values.name} bind:code={form.values.code} />
  <NumberField name="priority" label="Priority" min={0} bind:value={form.values.priority} />
</FormDialog>
