<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FileUp from '@lucide/svelte/icons/file-up';
  import Package from '@lucide/svelte/icons/package';
  import { bySlug, describeChannels } from '$lib/catalog/choices';
  import { Button, PageHeader } from '$lib/components';
  import Thumbnail from '$lib/content/Thumbnail.svelte';
  import { byCode } from '$lib/forms';
  import { productPath } from '$lib/paths';
  import { can, session } from '$lib/session';
  import { DataTable, type Column, type Filter } from '$lib/table';
  import NewProduct from './NewProduct.svelte';
  import { STATUS_TONES, statusOf } from './status';

  let { data } = $props();
  type Product = (typeof data.list.rows)[number];

  const names = (terms: Array<{ name: string }>) => terms.map(({ name }) => name);

  // A float is exact enough to order amounts by.
  const lowestPrice = ({ variants }: Product) =>
    variants
      .flatMap(({ price }) => price ?? [])
      .sort((one, other) => Number(one.amount) - Number(other.amount))[0];

  function available({ variants }: Product) {
    const counts = variants.flatMap(({ available }) => available ?? []);
    return counts.length > 0 ? counts.reduce((sum, count) => sum + count) : null;
  }

  const extra = { visibility: 'optional', sortable: false } as const;
  const columns: Column<Product>[] = [
    { key: 'name', label: 'Product', visibility: 'standard', cell: title },
    { key: 'slug', label: 'Slug', format: 'code', visibility: 'optional' },
    { key: 'status', label: 'Status', value: statusOf, tones: STATUS_TONES, sortable: false },
    { key: 'brand', label: 'Brand', value: ({ brand }) => brand?.name },
    { key: 'categories', label: 'Categories', value: ({ categories }) => names(categories), sortable: false },
    { key: 'collections', label: 'Collections', value: ({ collections }) => names(collections), ...extra },
    {
      key: 'channels',
      label: 'Channels',
      value: ({ channels }) => describeChannels(channels ?? []),
      ...extra,
    },
    { key: 'taxCategory', label: 'Tax category', format: 'humanize', ...extra },
    {
      key: 'skus',
      label: 'SKUs',
      format: 'code',
      value: ({ variants }) => variants.map(({ sku }) => sku),
      ...extra,
    },
    { key: 'variants', label: 'Variants', value: ({ variants }) => variants.length, sortable: false },
    { key: 'available', label: 'Available', value: available },
    { key: 'price', label: 'From', value: lowestPrice },
  ];

  const filters: Filter[] = $derived([
    { key: 'status', label: 'Status', type: 'select', options: Object.keys(STATUS_TONES) },
    { key: 'category', label: 'Category', type: 'select', options: bySlug(data.list.data?.categories ?? []) },
    { key: 'brand', label: 'Brand', type: 'select', options: bySlug(data.list.data?.brands ?? []) },
    {
      key: 'collection',
      label: 'Collection',
      type: 'select',
      options: bySlug(data.list.data?.collections ?? []),
    },
    { key: 'channel', label: 'Channel', type: 'select', options: byCode(session().myChannels) },
    { key: 'trait', label: 'Trait key', type: 'text' },
  ]);
</script>

{#snippet title({ name, images }: Product)}
  <span class="title"><Thumbnail link={images[0]} />{name}</span>
{/snippet}

<PageHeader title="Products" icon={Package} description="Everything you sell, in every channel.">
  {#if can('import_export.export')}
    <Button icon={Download} href="/api/exports/products.csv" download>Export catalog</Button>
  {/if}
  {#if can('catalog.edit')}
    <Button icon={FileUp} href="/import">Import</Button>
    <NewProduct />
  {/if}
</PageHeader>

<DataTable
  id="products"
  label="Products"
  list={data.list}
  {columns}
  {filters}
  searchPlaceholder="Search by name or SKU"
  rowHref={({ slug }) => productPath(slug)}
  empty="Add one, or import a file from another shop."
/>

<style>
  .title {
    display: flex;
    align-items: center;
    gap: 10px;
  }
</style>
