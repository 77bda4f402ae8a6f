<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import Images from '@lucide/svelte/icons/images';
  import Plus from '@lucide/svelte/icons/plus';
  import TagIcon from '@lucide/svelte/icons/tag';
  import { DeleteTagDocument, SaveTagDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { slugOf } from '$lib/catalog/slug';
  import { Button, PageHeader, type MenuItem } from '$lib/components';
  import { plural } from '$lib/format';
  import { createForm, FormDialog, refuse, TextField } from '$lib/forms';
  import { deleteItem, editItem } from '$lib/row-actions';
  import { can } from '$lib/session';
  import { DataTable, type Column } from '$lib/table';

  let { data } = $props();
  type Tag = (typeof data.tags)[number];

  const columns: Column<Tag>[] = [
    { key: 'name', label: 'Name', visibility: 'standard' },
    { key: 'slug', label: 'Slug', format: 'code' },
    { key: 'pageCount', label: 'Pages' },
    { key: 'mediaCount', label: 'Pictures' },
  ];
  const listOf = (path: string, { slug }: Tag) => `${path}?${new URLSearchParams({ tag: slug })}`;

  const form = createForm({
    values: { name: '', slug: '' },
    async submit({ name, slug }, isNew) {
      if (isNew && data.tags.some((tag) => tag.slug === slugOf(name)))
        return refuse('name', 'There is such a tag already.');
      return mutate(SaveTagDocument, { input: { name, slug: slug || slugOf(name) } });
    },
    success: 'Tag saved',
  });

  const rowActions = (tag: Tag): MenuItem[] => [
    { label: 'Show its pages', icon: FileText, href: listOf('/cms', tag) },
    { label: 'Show its pictures', icon: Images, href: listOf('/cms/media', tag) },
    editItem('content.edit', () => form.open(tag), 'Rename'),
    deleteItem('content.edit', {
      noun: 'tag',
      name: tag.name,
      message: `It is taken off ${plural(tag.pageCount, 'page')} and ${plural(tag.mediaCount, 'picture')}.`,
      work: () => mutate(DeleteTagDocument, { slug: tag.slug }),
    }),
  ];
</script>

<PageHeader title="Tags" icon={TagIcon} description="They group pages for buyers, and pictures for you.">
  {#if can('content.edit')}<Button variant="primary" icon={Plus} onclick={() => form.open()}>
      New tag
    </Button>{/if}
</PageHeader>

<DataTable
  id="tags"
  label="Tags"
  rows={data.tags}
  {columns}
  {rowActions}
  rowHref={(tag) => listOf('/cms', tag)}
  empty="Add one here, or name it on a page or a picture."
/>

<FormDialog {form} title={form.editing ? 'Rename tag' : 'New tag'}>
  <TextField name="name" label="Name" required bind:value={form.values.name} />
</FormDialog>
