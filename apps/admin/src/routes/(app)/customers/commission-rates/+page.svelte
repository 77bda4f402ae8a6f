<script lang="ts">
  import Percent from '@lucide/svelte/icons/percent';
  import Plus from '@lucide/svelte/icons/plus';
  import { SaveCommissionRateDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { Button, PageHeader, type MenuItem } from '$lib/components';
  import { nameOf } from '$lib/customers/format';
  import { byCode, createForm, DecimalField, FormDialog, refuse, SelectField } from '$lib/forms';
  import { deleteItem, editItem } from '$lib/row-actions';
  import { can } from '$lib/session';
  import { DataTable, type Column } from '$lib/table';

  let { data } = $props();
  type Rate = (typeof data.rates)[number];

  const columns: Column<Rate>[] = [
    {
      key: 'rep',
      label: 'Sales rep',
      visibility: 'standard',
      value: ({ rep }) => nameOf(data.reps, rep) ?? 'Every rep',
    },
    {
      key: 'category',
      label: 'Category',
      value: ({ category }) => nameOf(data.categories, category) ?? 'All goods',
    },
    { key: 'percent', label: 'Rate', format: 'decimal', visibility: 'standard', cell: percentCell },
  ];

  const form = createForm({
    values: { rep: null as string | null, category: null as string | null, percent: null as string | null },
    async submit(input) {
      if (
        !form.editing &&
        data.rates.some(({ rep, category }) => rep === input.rep && category === input.category)
      )
        return refuse('category', 'This rep and category have a rate already.');
      return mutate(SaveCommissionRateDocument, { input });
    },
    success: 'Rate saved',
  });

  const rowActions = (rate: Rate): MenuItem[] => [
    editItem('commissions.edit', () => form.open(rate)),
    deleteItem('commissions.edit', {
      noun: 'rate',
      name: 'this rate',
      message: 'Orders that have earned keep their commission.',
      work: () => mutate(SaveCommissionRateDocument, { input: { ...rate, percent: null } }),
    }),
  ];
</script>

{#snippet percentCell({ percent }: Rate)}{percent}%{/snippet}

<PageHeader
  title="Commission rates"
  icon={Percent}
  description="A category's rate wins over a general one. After that, a rep's own wins over everyone's."
>
  {#if can('commissions.edit')}
    <Button variant="primary" icon={Plus} onclick={() => form.open()}>New rate</Button>
  {/if}
</PageHeader>

<DataTable
  id="commission-rates"
  label="Rates"
  rows={data.rates}
  {columns}
  {rowActions}
  empty="Without a rate, a rep earns nothing."
  onRowClick={can('commissions.edit') ? form.open : undefined}
/>

<FormDialog {form} title={form.editing ? 'Edit rate' : 'New rate'}>
  <div class="grid">
    <SelectField
      name="rep"
      label="Sales rep"
      empty="Every rep"
      options={byCode(data.reps)}
      disabled={form.editing}
      bind:value={form.values.rep}
    />
    <SelectField
      name="category"
      label="Category"
      empty="All goods"
      options={byCode(data.categories)}
      disabled={form.editing}
      bind:value={form.values.category}
    />
  </div>
  <DecimalField name="percent" label="Rate" unit="%" required bind:value={form.values.percent} />
</FormDialog>
