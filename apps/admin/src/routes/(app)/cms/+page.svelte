<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { describeChannels } from '$lib/catalog/choices';
  import { Button, PageHeader } from '$lib/components';
  import { cmsPagePath } from '$lib/paths';
  import { can } from '$lib/session';
  import { DataTable, type Column } from '$lib/table';

  let { data } = $props();

  const columns: Column<(typeof data.pages)[number]>[] = [
    { key: 'title', label: 'Title', visibility: 'standard' },
    { key: 'slug', label: 'Slug', format: 'code' },
    {
      key: 'status',
      label: 'Status',
      value: ({ published }) => (published ? 'published' : 'draft'),
      tones: { published: 'success', draft: 'neutral' },
    },
    { key: 'tags', label: 'Tags', value: ({ tags }) => tags.map(({ name }) => name) },
    { key: 'channels', label: 'Channels', value: ({ channels }) => describeChannels(channels ?? []) },
    { key: 'updatedAt', label: 'Updated', format: 'date' },
  ];
</script>

<PageHeader title="CMS Pages" icon={FileText} description="What the shop says beside its products.">
  {#if can('content.edit')}<Button variant="primary" icon={Plus} href="/cms/new">New page</Button>{/if}
</PageHeader>

<DataTable
  id="cms-pages"
  label="Pages"
  rows={data.pages}
  {columns}
  filters={[{ key: 'status', label: 'Status', type: 'select', options: ['published', 'draft'] }]}
  rowHref={({ slug }) => cmsPagePath(slug)}
  empty="A published page with the slug home shows on the shop's front page."
>
  {#snippet toolbar()}
    {#if data.tag}<Button icon={X} href="/cms">Tag: {data.tag}</Button>{/if}
  {/snippet}
</DataTable>
