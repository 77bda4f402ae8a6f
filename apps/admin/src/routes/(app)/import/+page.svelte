<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FileUp from '@lucide/svelte/icons/file-up';
  import { Button, PageHeader } from '$lib/components';
  import Importer from '$lib/import/Importer.svelte';
  import { can } from '$lib/session';

  let { data } = $props();
</script>

<PageHeader title="Import" icon={FileUp} description="Add and update products from a CSV file.">
  {#if can('catalog.view') && can('import_export.export')}
    <Button icon={Download} href="/api/exports/products.csv" download>Export catalog</Button>
  {/if}
</PageHeader>

<Importer
  kind="products"
  jobs={data.importJobs}
  formats="An export of Pawl, Shopify, WooCommerce or Vendure, or a sheet with the columns SKU and Price."
/>
