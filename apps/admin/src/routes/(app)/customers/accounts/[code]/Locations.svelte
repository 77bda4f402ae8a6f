<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { DeleteLocationDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { Button, Card, type MenuItem } from '$lib/components';
  import {
    AddressField,
    Checkbox,
    createForm,
    emptyAddress,
    FormDialog,
    refuse,
    TextField,
  } from '$lib/forms';
  import { deleteItem, editItem } from '$lib/row-actions';
  import { can } from '$lib/session';
  import { DataTable, type Column } from '$lib/table';
  import { saveAccount, type Account } from './account';

  type Location = Account['locations'][number];
  let { account }: { account: Account } = $props();

  const columns: Column<Location>[] = [
    { key: 'name', label: 'Name' },
    { key: 'code', label: 'Code', format: 'code' },
    {
      key: 'address',
      label: 'Address',
      value: ({ address }) => address && [address.line1, address.city, address.state ?? address.country],
    },
    {
      key: 'tax',
      label: 'Tax',
      value: ({ taxExempt }) => (taxExempt ? 'exempt' : null),
      tones: { exempt: 'info' },
    },
  ];

  const form = createForm({
    values: { code: '', name: '', hasAddress: true, address: emptyAddress(), taxExempt: false },
    async submit({ code, name, hasAddress, address, taxExempt }) {
      if (!form.editing && account.locations.some((other) => other.code === code.trim()))
        return refuse('locations.0.code', 'Another location has this code.');
      const place = hasAddress ? { address, taxExempt } : { address: null, taxExempt: false };
      return saveAccount(account, { locations: [{ code, name, ...place }] });
    },
    success: 'Location saved',
  });

  const edit = (location: Location) => form.open({ ...location, hasAddress: location.address !== null });

  const rowActions = (location: Location): MenuItem[] => [
    editItem('customers.edit', () => edit(location)),
    deleteItem('customers.edit', {
      noun: 'location',
      name: location.name,
      message: 'Only a location with no users, saved cards or orders can be deleted.',
      work: () => mutate(DeleteLocationDocument, { account: account.code, code: location.code }),
    }),
  ];
</script>

<Card title="Locations" flush>
  {#snippet actions()}
    {#if can('customers.edit')}<Button small icon={Plus} onclick={() => form.open()}>
        Add location
      </Button>{/if}
  {/snippet}
  <DataTable
    plain
    id="account-locations"
    label="Locations"
    rows={account.locations}
    {columns}
    {rowActions}
    empty="A location has its own address, employees and cards."
    onRowClick={can('customers.edit') ? edit : undefined}
  />
</Card>

<FormDialog {form} drawer title={form.editing ? 'Edit location' : 'Add location'}>
  <div class="grid">
    <TextField name="locations.0.name" label="Name" required bind:value={form.values.name} />
    <TextField
      name="locations.0.code"
      label="Code"
      required
      readonly={form.editing}
      bind:value={form.values.code}
    />
  </div>
  <Checkbox name="hasAddress" label="It has a shipping address" bind:checked={form.values.hasAddress} />
  {#if form.values.hasAddress}
    <AddressField name="locations.0.address" label="Address" required bind:value={form.values.address} />
    <Checkbox
      name="locations.0.taxExempt"
      label="What ships here is exempt from tax"
      bind:checked={form.values.taxExempt}
    />
  {/if}
</FormDialog>
