<script lang="ts">
  import Puzzle from '@lucide/svelte/icons/puzzle';
  import { PageHeader } from '$lib/components';
  import { extensionPath } from '$lib/paths';
  import { channelNames } from '$lib/session';
  import { titleOf, type Extension } from '$lib/settings/extensions';
  import { DataTable, type Column, type Filter } from '$lib/table';

  let { data } = $props();

  const columns: Column<Extension>[] = [
    { key: 'name', label: 'Name', visibility: 'standard', value: titleOf },
    { key: 'code', label: 'Code', format: 'code', visibility: 'optional', value: ({ name }) => name },
    { key: 'description', label: 'Does' },
    { key: 'category', label: 'Category', format: 'humanize' },
    { key: 'version', label: 'Version', visibility: 'optional' },
    {
      key: 'channels',
      label: 'On in',
      visibility: 'optional',
      value: ({ channels }) => channelNames(channels),
    },
    {
      key: 'status',
      label: 'Status',
      value: ({ enabled }) => (enabled ? 'on' : 'off'),
      tones: { on: 'success' },
    },
  ];
  const filters: Filter[] = $derived([
    {
      key: 'category',
      label: 'Category',
      type: 'select',
      options: [...new Set(data.extensions.map(({ category }) => category))].sort(),
    },
    { key: 'status', label: 'Status', type: 'select', options: ['on', 'off'] },
  ]);
  const rows = $derived(
    data.extensions.toSorted(
      (one, other) =>
        Number(other.enabled) - Number(one.enabled) || titleOf(one).localeCompare(titleOf(other)),
    ),
  );
</script>

<PageHeader
  title="Extensions"
  icon={Puzzle}
  description="As they stand in {data.session.channel.name}. Each channel has its own switches and settings."
/>

<DataTable
  id="extensions"
  label="Extensions"
  {rows}
  {columns}
  {filters}
  rowHref={({ name }) => extensionPath(name)}
/>
