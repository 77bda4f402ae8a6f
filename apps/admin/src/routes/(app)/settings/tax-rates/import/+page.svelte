<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FileUp from '@lucide/svelte/icons/file-up';
  import { Button, PageHeader } from '$lib/components';
  import Importer from '$lib/import/Importer.svelte';
  import { can } from '$lib/session';

  let { data } = $props();
</script>

<PageHeader
  title="Import tax rates"
  icon={FileUp}
  description="Add and update rates from a CSV file."
  back={{ href: '/settings/tax-rates', label: 'Tax rates' }}
>
  {#if can('import_export.export')}
    <Button icon={Download} href="/api/exports/tax-rates.csv" download>Export all rates</Button>
  {/if}
</PageHeader>

<Importer
  kind="tax-rates"
  jobs={data.importJobs}
  formats="An export of Pawl or WooCommerce, or a table of ZIP codes."
/>
