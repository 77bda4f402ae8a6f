<script lang="ts">
  import Boxes from '@lucide/svelte/icons/boxes';
  import Diff from '@lucide/svelte/icons/diff';
  import Package from '@lucide/svelte/icons/package';
  import AdjustStock from '$lib/catalog/AdjustStock.svelte';
  import { Badge, PageHeader, type MenuItem } from '$lib/components';
  import { formatNumber } from '$lib/format';
  import { byCode } from '$lib/forms';
  import { productPath } from '$lib/paths';
  import { can } from '$lib/session';
  import { DataTable, type Column, type Filter } from '$lib/table';

  let { data } = $props();
  type Level = (typeof data.list.rows)[number];

  let adjustment: AdjustStock;
  const warehouses = $derived(data.list.data?.inventoryWarehouses ?? []);

  const columns: Column<Level>[] = [
    { key: 'sku', label: 'SKU', format: 'code', visibility: 'standard', cell: sku },
    {
      key: 'product',
      label: 'Product',
      value: ({ productName, variantName }) => (variantName ? `${productName}, ${variantName}` : productName),
    },
    {
      key: 'warehouse',
      label: 'Warehouse',
      value: ({ warehouse }) => warehouses.find(({ code }) => code === warehouse)?.name ?? warehouse,
    },
    { key: 'onHand', label: 'On hand' },
    { key: 'reserved', label: 'Reserved' },
    { key: 'available', label: 'Available', cell: available },
  ];

  const filters: Filter[] = $derived([
    { key: 'warehouse', label: 'Warehouse', type: 'select', options: byCode(warehouses) },
    {
      key: 'maxAvailable',
      label: 'Available',
      type: 'select',
      options: [0, 10, 50, 100].map((most) => ({
        value: `${most}`,
        label: most ? `${most} or fewer` : 'None',
      })),
    },
  ]);

  const rowActions = (level: Level): MenuItem[] => [
    { label: 'Adjust stock', icon: Diff, permission: 'catalog.edit', onclick: () => adjustment.open(level) },
    { label: 'Open the product', icon: Package, href: productPath(level.productSlug) },
  ];
</script>

{#snippet sku({ sku }: Level)}<span class="mono nowrap">{sku}</span>{/snippet}
{#snippet available({ available }: Level)}
  {#if available > 0}{formatNumber(available)}{:else}<Badge tone="danger">None</Badge>{/if}
{/snippet}

<PageHeader title="Inventory" icon={Boxes} description="The stock of each tracked variant, by warehouse." />

<DataTable
  id="inventory"
  label="Stock levels"
  list={data.list}
  {columns}
  {filters}
  {rowActions}
  searchPlaceholder="Search by SKU or name"
  onRowClick={can('catalog.edit') ? (level) => adjustment.open(level) : undefined}
  empty="Turn on stock tracking for a variant, on its product's page."
/>

<AdjustStock bind:this={adjustment} {warehouses} />
