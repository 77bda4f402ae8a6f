<script lang="ts">
  import Percent from '@lucide/svelte/icons/percent';
  import Plus from '@lucide/svelte/icons/plus';
  import Upload from '@lucide/svelte/icons/upload';
  import { DeleteTaxRateDocument, SaveTaxRateDocument, TaxRateByCodeDocument } from '$graphql';
  import { mutate, query } from '$lib/api';
  import { Button, PageHeader, type MenuItem } from '$lib/components';
  import {
    Checkbox,
    COUNTRIES,
    CountryField,
    createForm,
    DecimalField,
    FieldGroup,
    FormDialog,
    NumberField,
    refuse,
    TextField,
  } from '$lib/forms';
  import { deleteItem, editItem } from '$lib/row-actions';
  import { can } from '$lib/session';
  import { drawerOf } from '$lib/settings/records';
  import { DataTable, type Column, type Filter } from '$lib/table';

  let { data } = $props();
  type Rate = (typeof data.list.rows)[number];

  const columns: Column<Rate>[] = [
    { key: 'name', label: 'Name', visibility: 'standard' },
    { key: 'code', label: 'Code', format: 'code', visibility: 'optional' },
    { key: 'percent', label: 'Rate (%)', format: 'decimal' },
    { key: 'country', label: 'Country' },
    { key: 'state', label: 'State' },
    { key: 'county', label: 'County', visibility: 'optional' },
    { key: 'city', label: 'City' },
    { key: 'postalCode', label: 'Postal code' },
    { key: 'taxCategory', label: 'Tax category' },
    { key: 'priority', label: 'Priority', visibility: 'optional' },
    { key: 'taxesShipping', label: 'Taxes shipping', visibility: 'optional', sortable: false },
    { key: 'compound', label: 'Compound', visibility: 'optional', sortable: false },
  ];
  const filters: Filter[] = [
    { key: 'country', label: 'Country', type: 'select', options: COUNTRIES },
    { key: 'state', label: 'State code', type: 'text' },
  ];

  const form = createForm({
    values: {
      code: '',
      name: '',
      percent: null as string | null,
      country: 'US',
      state: '',
      county: '',
      city: '',
      postalCode: '',
      taxCategory: '',
      standardOnly: false,
      taxesShipping: true,
      compound: false,
      priority: null as number | null,
    },
    async submit(rate, isNew) {
      const code = rate.code.trim() || rate.name.trim();
      if (isNew && (await query(TaxRateByCodeDocument, { code })).taxRate)
        return refuse('code', `Another rate has the code "${code}". Give this one its own.`);
      const cleared = Object.entries(rate).map(([key, value]) => [key, value === '' ? null : value]);
      return mutate(SaveTaxRateDocument, {
        input: { ...Object.fromEntries(cleared), code, name: rate.name },
      });
    },
    success: 'Tax rate saved',
  });

  const rowActions = (rate: Rate): MenuItem[] => [
    editItem('settings.edit', () => form.open(rate)),
    deleteItem('settings.edit', {
      noun: 'tax rate',
      name: rate.name,
      message: 'New orders are no longer charged this tax.',
      work: () => mutate(DeleteTaxRateDocument, { code: rate.code }),
    }),
  ];
</script>

<PageHeader
  title="Tax rates"
  icon={Percent}
  description="Sales tax by place, for every channel. The rates of one address add up."
>
  {#if can('settings.edit')}
    <Button icon={Upload} href="/settings/tax-rates/import">Import</Button>
    <Button variant="primary" icon={Plus} onclick={() => form.open()}>New rate</Button>
  {/if}
</PageHeader>

<DataTable
  id="tax-rates"
  label="Tax rates"
  list={data.list}
  {columns}
  {filters}
  {rowActions}
  onRowClick={form.open}
  searchPlaceholder="Search by name or place"
  empty="No sales tax is charged until there is one."
/>

<FormDialog {form} {...drawerOf('tax rate', form.editing)}>
  <TextField name="name" label="Name" required bind:value={form.values.name} />
  <div class="grid">
    <DecimalField name="percent" label="Rate" unit="%" required bind:value={form.values.percent} />
    <TextField
      name="code"
      label="Code"
      placeholder="The name"
      readonly={form.editing}
      bind:value={form.values.code}
    />
  </div>
  <FieldGroup name="place" label="Where it applies" boxed>
    <div class="grid">
      <CountryField name="country" label="Country" required bind:value={form.values.country} />
      <TextField name="state" label="State" bind:value={form.values.state} />
    </div>
    <div class="grid" style:--min="110px">
      <TextField name="county" label="County" bind:value={form.values.county} />
      <TextField name="city" label="City" bind:value={form.values.city} />
      <TextField name="postalCode" label="Postal code" bind:value={form.values.postalCode} />
    </div>
  </FieldGroup>
  <div class="grid">
    <TextField
      name="taxCategory"
      label="Tax category"
      placeholder="Every category"
      bind:value={form.values.taxCategory}
    />
    <NumberField name="priority" label="Priority" min={0} bind:value={form.values.priority} />
  </div>
  <Checkbox name="standardOnly" label="Only for standard goods" bind:checked={form.values.standardOnly} />
  <Checkbox name="taxesShipping" label="Also on shipping" bind:checked={form.values.taxesShipping} />
  <Checkbox name="compound" label="Also on the other taxes (compound)" bind:checked={form.values.compound} />
</FormDialog>
