<script lang="ts">
  import Package from '@lucide/svelte/icons/package';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import { DeletePriceListDocument, SavePriceListDocument, type PriceListEntryInput } from '$graphql';
  import { mutate } from '$lib/api';
  import { OFFER_TONES } from '$lib/catalog/offers';
  import { Badge, Button, Card, DescriptionList, Menu, PageHeader, type MenuItem } from '$lib/components';
  import { act } from '$lib/feedback.svelte';
  import { formatDateTime, humanize } from '$lib/format';
  import { createForm, DecimalField, FormDialog, NumberField, SearchPicker } from '$lib/forms';
  import { productPath } from '$lib/paths';
  import { searchVariants } from '$lib/pickers';
  import { deleteItem, editItem } from '$lib/row-actions';
  import { can } from '$lib/session';
  import { DataTable, type Column } from '$lib/table';
  import { audienceOf } from '../price-list';
  import PriceListButton from '../PriceListButton.svelte';

  let { data } = $props();
  type Entry = (typeof data.list.rows)[number];

  const { priceList, groups } = $derived(data);
  const { code, currency } = $derived(priceList);
  const money = (amount: string | null) => (amount ? { amount, currency } : null);

  const columns: Column<Entry>[] = [
    { key: 'sku', label: 'SKU', format: 'code', visibility: 'standard' },
    { key: 'productName', label: 'Product', sortKey: 'product' },
    { key: 'minQuantity', label: 'From quantity' },
    { key: 'basePrice', label: 'Base price', value: ({ basePrice }) => money(basePrice) },
    { key: 'price', label: 'Price', visibility: 'standard', value: ({ price }) => money(price) },
  ];

  const savePrice = (price: PriceListEntryInput) =>
    mutate(SavePriceListDocument, { input: { code, prices: [price] } });

  const form = createForm({
    values: { sku: '', minQuantity: 1, price: null as string | null },
    submit: savePrice,
    success: 'Price saved',
  });

  const removePrice = ({ sku, minQuantity }: Entry) =>
    act(() => savePrice({ sku, minQuantity, price: null }), {
      confirm: { title: `Remove this price of ${sku}?`, action: 'Remove price', danger: true },
      success: 'Price removed',
    });

  const remove = $derived(
    deleteItem('pricing.edit', {
      noun: 'price list',
      name: priceList.name,
      message: 'Its prices go with it. Orders that were placed keep theirs.',
      work: () => mutate(DeletePriceListDocument, { code }),
      goto: '/price-lists',
    }),
  );

  const rowActions = (entry: Entry): MenuItem[] => [
    editItem('pricing.edit', () => form.open(entry)),
    {
      label: 'Open the product',
      icon: Package,
      permission: 'catalog.view',
      href: productPath(entry.productSlug),
    },
    {
      label: 'Remove',
      icon: Trash,
      danger: true,
      permission: 'pricing.edit',
      onclick: () => removePrice(entry),
    },
  ];
</script>

<PageHeader title={priceList.name} back={{ href: '/price-lists', label: 'Price lists' }}>
  {#snippet badges()}<Badge tone={OFFER_TONES[priceList.status]}>
      {humanize(priceList.status)}
    </Badge>{/snippet}
  {#if can('pricing.edit')}
    <PriceListButton list={priceList} {groups} />
    <Button variant="primary" icon={Plus} onclick={() => form.open()}>Add price</Button>
    <Menu label="More actions" items={[remove]} />
  {/if}
</PageHeader>

<Card>
  <div class="grid" style:--min="280px">
    <DescriptionList items={{ For: audienceOf(priceList, groups), Currency: currency, Code: code }} />
    <DescriptionList
      items={{
        'Off other goods': priceList.percentOff && `${priceList.percentOff}%`,
        Starts: formatDateTime(priceList.startsAt),
        Ends: formatDateTime(priceList.endsAt),
      }}
    />
  </div>
</Card>

<DataTable
  id="price-list-prices"
  label="Prices"
  list={data.list}
  {columns}
  {rowActions}
  searchPlaceholder="Search by SKU or name"
  onRowClick={can('pricing.edit') ? form.open : undefined}
  empty="Add one for each SKU that has a price of its own."
/>

<FormDialog {form} title={form.editing ? 'Edit price' : 'Add price'}>
  <SearchPicker
    name="prices.0.sku"
    label="Variant"
    required
    disabled={form.editing}
    search={searchVariants}
    bind:value={form.values.sku}
  />
  <div class="grid">
    <DecimalField
      name="prices.0.price"
      label="Unit price"
      required
      unit={currency}
      bind:value={form.values.price}
    />
    <NumberField
      name="prices.0.minQuantity"
      label="From quantity"
      required
      min={1}
      disabled={form.editing}
      bind:value={form.values.minQuantity}
    />
  </div>
</FormDialog>
