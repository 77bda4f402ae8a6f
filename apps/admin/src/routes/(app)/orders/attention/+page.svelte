<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { Dialog, PageHeader, Tabs } from '$lib/components';
  import AttentionItem from '$lib/orders/AttentionItem.svelte';
  import { DataTable, type Column } from '$lib/table';

  let { data } = $props();
  type Item = (typeof data.list.rows)[number];

  const columns: Column<Item>[] = [
    { key: 'kind', label: 'Kind', visibility: 'standard', format: 'humanize' },
    { key: 'order', label: 'Order', value: ({ order }) => order?.number },
    { key: 'message', label: 'What happened' },
    { key: 'createdAt', label: 'Since', format: 'dateTime' },
    { key: 'resolvedAt', label: 'Resolved', format: 'dateTime', visibility: 'optional' },
    { key: 'note', label: 'Note', visibility: 'optional' },
  ];
  const tabs = [
    { href: '/orders/attention', label: 'Open' },
    { href: '?resolved=true', label: 'Resolved' },
  ];

  // By identity, so that the reload after a remedy closes the dialog.
  let chosen = $state.raw<Item>();
  const opened = $derived(data.list.rows.find((item) => item === chosen));
</script>

<PageHeader
  title="Needs attention"
  icon={TriangleAlert}
  description="What Pawl could not settle by itself. Open an item for its remedy."
/>
<Tabs label="Status" {tabs} />

<DataTable
  id="attention"
  label="Items"
  list={data.list}
  sortMode="client"
  {columns}
  onRowClick={(item) => (chosen = item)}
/>

{#if opened}
  <Dialog title="Needs attention" wide onclose={() => (chosen = undefined)}>
    <AttentionItem item={opened} />
  </Dialog>
{/if}
