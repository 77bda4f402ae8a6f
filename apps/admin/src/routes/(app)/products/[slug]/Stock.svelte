<script lang="ts">
  import Diff from '@lucide/svelte/icons/diff';
  import AdjustStock from '$lib/catalog/AdjustStock.svelte';
  import { Card } from '$lib/components';
  import { can } from '$lib/session';
  import { DataTable, type Column } from '$lib/table';
  import type { Choices, Product, Variant } from './product';

  let { product, warehouses }: { product: Product; warehouses: Choices['inventoryWarehouses'] } = $props();

  let adjustment: AdjustStock;
  const tracked = $derived(product.variants.filter(({ available }) => available !== null));

  const columns: Column<Variant>[] = $derived([
    { key: 'sku', label: 'SKU', format: 'code' },
    ...warehouses.map(({ code, name }) => ({
      key: `in ${code}`,
      label: name,
      value: ({ stock }: Variant) => stock?.find(({ warehouse }) => warehouse === code)?.onHand ?? 0,
    })),
    {
      key: 'reserved',
      label: 'Reserved',
      value: ({ stock }) => stock?.reduce((sum, level) => sum + level.reserved, 0),
    },
    { key: 'available', label: 'Available' },
  ]);
</script>

{#if tracked.length > 0}
  <Card title="Stock" flush>
    <DataTable
      plain
      id="product-stock"
      label="Stock"
      rows={tracked}
      {columns}
      onRowClick={can('catalog.edit') ? (variant) => adjustment.open(variant) : undefined}
      rowActions={(variant) => [
        {
          label: 'Adjust stock',
          icon: Diff,
          permission: 'catalog.edit',
          onclick: () => adjustment.open(variant),
        },
      ]}
    />
  </Card>
{/if}

<AdjustStock bind:this={adjustment} {warehouses} />
