<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Receipt from '@lucide/svelte/icons/receipt';
  import { DeleteFeeDocument, SaveFeeDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import SelectionFields from '$lib/catalog/SelectionFields.svelte';
  import { Button, PageHeader, type MenuItem } from '$lib/components';
  import { formatAmounts, plural, type AmountSetting } from '$lib/format';
  import {
    AmountField,
    createForm,
    DecimalField,
    FieldGroup,
    FormDialog,
    NumberField,
    refuseTakenCode,
    SelectField,
    TextField,
  } from '$lib/forms';
  import { deleteItem, editItem, switchItem } from '$lib/row-actions';
  import { can } from '$lib/session';
  import { channelsColumn, statusColumn } from '$lib/settings/columns';
  import RecordFields from '$lib/settings/RecordFields.svelte';
  import { drawerOf, NEW_RECORD } from '$lib/settings/records';
  import { DataTable, type Column } from '$lib/table';

  let { data } = $props();

  const TYPES = [
    { value: 'flat', label: 'A flat amount' },
    { value: 'percent', label: 'A percentage of the goods' },
    { value: 'flat_plus_percent', label: 'An amount plus a percentage' },
    { value: 'per_weight', label: 'An amount for each kilogram' },
    { value: 'per_box', label: 'An amount for each box' },
  ];
  const BLANK = {
    ...NEW_RECORD,
    type: 'flat',
    amount: null as AmountSetting | null,
    percent: null as string | null,
    unitsPerBox: null as number | null,
    gramsPerBox: null as number | null,
    taxCategory: '',
    categories: [] as string[],
    collections: [] as string[],
    products: [] as string[],
    skus: [] as string[],
  };
  type Fee = typeof BLANK;
  const SELECTORS = ['categories', 'collections', 'products', 'skus'] as const;

  const fees = $derived(
    data.fees.map(({ rule, ...fee }): Fee => ({ ...BLANK, ...(rule as object), ...fee })),
  );

  function chargeOf({ type, amount, percent }: Fee): string {
    const amounts = formatAmounts(amount ?? {});
    const texts: Record<string, string> = {
      percent: `${percent}%`,
      flat_plus_percent: `${amounts} + ${percent}%`,
      per_weight: `${amounts} a kilogram`,
      per_box: `${amounts} a box`,
    };
    return texts[type] ?? amounts;
  }

  const goodsOf = ({ categories, collections, products, skus }: Fee) =>
    [
      plural(categories.length, 'category', 'categories'),
      plural(collections.length, 'collection'),
      plural(products.length, 'product'),
      plural(skus.length, 'SKU'),
    ]
      .filter((count) => !count.startsWith('0'))
      .join(', ') || 'All goods';

  const columns: Column<Fee>[] = [
    { key: 'name', label: 'Name', visibility: 'standard' },
    { key: 'code', label: 'Code', format: 'code', visibility: 'optional' },
    { key: 'charge', label: 'Charges', value: chargeOf },
    { key: 'goods', label: 'On', value: goodsOf },
    { key: 'taxCategory', label: 'Tax category', visibility: 'optional' },
    channelsColumn,
    statusColumn<Fee>(),
  ];

  const form = createForm({
    values: BLANK,
    submit: async (fee, isNew) =>
      (isNew && refuseTakenCode(fees, fee.code, 'fee')) ||
      mutate(SaveFeeDocument, {
        input: {
          ...fee,
          ...Object.fromEntries(SELECTORS.map((key) => [key, fee[key].length > 0 ? fee[key] : null])),
          ...(fee.type === 'percent' && { amount: null }),
          ...(!fee.type.endsWith('percent') && { percent: null }),
          taxCategory: fee.taxCategory || null,
        },
      }),
    success: 'Fee saved',
  });

  const rowActions = (fee: Fee): MenuItem[] => [
    editItem('settings.edit', () => form.open(fee)),
    switchItem('settings.edit', fee.enabled, () =>
      mutate(SaveFeeDocument, { input: { code: fee.code, enabled: !fee.enabled } }),
    ),
    deleteItem('settings.edit', {
      noun: 'fee',
      name: fee.name,
      message: 'Orders that were charged it keep it.',
      work: () => mutate(DeleteFeeDocument, { code: fee.code }),
    }),
  ];
</script>

<PageHeader
  title="Fees"
  icon={Receipt}
  description="Charges beside goods and shipping, such as handling or a deposit."
>
  {#if can('settings.edit')}<Button variant="primary" icon={Plus} onclick={() => form.open()}>
      New fee
    </Button>{/if}
</PageHeader>

<DataTable id="fees" label="Fees" rows={fees} {columns} {rowActions} onRowClick={form.open} />

<FormDialog {form} {...drawerOf('fee', form.editing)} wide>
  <RecordFields {form} />
  <hr />
  <div class="grid">
    <SelectField name="type" label="Charges" options={TYPES} bind:value={form.values.type} />
    <TextField name="taxCategory" label="Tax category" bind:value={form.values.taxCategory} />
  </div>
  {#if form.values.type !== 'percent'}<AmountField
      name="amount"
      label="Amount"
      bind:value={form.values.amount}
    />{/if}
  {#if form.values.type.endsWith('percent')}
    <DecimalField name="percent" label="Percentage" unit="%" required bind:value={form.values.percent} />
  {:else if form.values.type === 'per_box'}
    <div class="grid">
      <NumberField name="unitsPerBox" label="Units in a box" min={1} bind:value={form.values.unitsPerBox} />
      <NumberField name="gramsPerBox" label="Grams in a box" min={1} bind:value={form.values.gramsPerBox} />
    </div>
  {/if}
  <FieldGroup name="goods" label="On these goods" hint="With none chosen, it is on all." boxed>
    <SelectionFields
      choices={data}
      bind:value={() => form.values, (goods) => Object.assign(form.values, goods)}
    />
  </FieldGroup>
</FormDialog>
