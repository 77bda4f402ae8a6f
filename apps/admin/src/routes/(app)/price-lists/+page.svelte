<script lang="ts">
  import ReceiptText from '@lucide/svelte/icons/receipt-text';
  import { offerColumns, offerFilters } from '$lib/catalog/offers';
  import { PageHeader } from '$lib/components';
  import { can } from '$lib/session';
  import { DataTable, type Column } from '$lib/table';
  import { audienceOf, priceListPath, type PriceList } from './price-list';
  import PriceListButton from './PriceListButton.svelte';

  let { data } = $props();

  const groups = $derived(data.list.data?.customerGroups);

  const columns: Column<PriceList>[] = [
    { key: 'name', label: 'Name', visibility: 'standard' },
    { key: 'audience', label: 'For', value: (list) => audienceOf(list, groups), sortable: false },
    { key: 'currency', label: 'Currency' },
    {
      key: 'percentOff',
      label: 'Off other goods',
      value: ({ percentOff }) => percentOff && `${percentOff}%`,
      sortable: false,
    },
    ...offerColumns<PriceList>(),
  ];
</script>

<PageHeader
  title="Price lists"
  icon={ReceiptText}
  description="Prices for a customer group, or an account's contract."
>
  {#if can('pricing.edit')}<PriceListButton {groups} />{/if}
</PageHeader>

<DataTable
  id="price-lists"
  label="Price lists"
  list={data.list}
  {columns}
  filters={offerFilters}
  searchPlaceholder="Search by name or code"
  rowHref={({ code }) => priceListPath(code)}
  empty="Without one, everybody pays the catalog's prices."
/>
