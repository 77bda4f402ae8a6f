<script lang="ts">
  import ScrollText from '@lucide/svelte/icons/scroll-text';
  import { DescriptionList, Dialog, PageHeader } from '$lib/components';
  import { formatDateTime, humanize } from '$lib/format';
  import { DataTable, type Column, type Filter } from '$lib/table';

  let { data } = $props();
  type Entry = (typeof data.list.rows)[number];

  const columns: Column<Entry>[] = [
    { key: 'action', label: 'Action', visibility: 'standard', format: 'code' },
    { key: 'actor', label: 'By', value: ({ actor }) => actor.email, sortable: false },
    {
      key: 'kind',
      label: 'Kind',
      value: ({ actor }) => actor.kind,
      tones: { staff: 'info' },
      sortable: false,
    },
    { key: 'createdAt', label: 'When', format: 'dateTime' },
    {
      key: 'details',
      label: 'Details',
      visibility: 'optional',
      value: ({ details }) => JSON.stringify(details),
      cell: detailsCell,
      sortable: false,
    },
  ];
  const filters: Filter[] = [
    { key: 'actorKind', label: 'Kind', type: 'select', options: ['staff', 'customer', 'guest', 'system'] },
    { key: 'from', label: 'From', type: 'date' },
    { key: 'to', label: 'To', type: 'date' },
  ];

  let opened = $state<Entry>();
</script>

{#snippet detailsCell({ details }: Entry)}
  <p class="mono muted truncate">{JSON.stringify(details)}</p>
{/snippet}

<PageHeader title="Audit log" icon={ScrollText} description="Who changed what, and when." />

<DataTable
  id="audit-log"
  label="Audit entries"
  list={data.list}
  {columns}
  {filters}
  searchPlaceholder="Search by action or email"
  onRowClick={(entry) => (opened = entry)}
/>

{#if opened}
  <Dialog drawer title={humanize(opened.action)} onclose={() => (opened = undefined)}>
    <DescriptionList
      items={{
        By: opened.actor.email ?? humanize(opened.actor.kind),
        When: formatDateTime(opened.createdAt),
      }}
    />
    <pre>{JSON.stringify(opened.details, null, 2)}</pre>
  </Dialog>
{/if}
