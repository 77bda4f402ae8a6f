<script lang="ts">
  import Images from '@lucide/svelte/icons/images';
  import { invalidateAll } from '$app/navigation';
  import { DeleteMediaDocument, MediaUsesDocument, UpdateMediaDocument } from '$graphql';
  import { messageOf, mutate, query } from '$lib/api';
  import { bySlug, searchOrCreate } from '$lib/catalog/choices';
  import { CopyText, PageHeader, type MenuItem } from '$lib/components';
  import Thumbnail from '$lib/content/Thumbnail.svelte';
  import UploadButton from '$lib/content/UploadButton.svelte';
  import { formatNumber } from '$lib/format';
  import { createForm, FormDialog, TagsField, TextField } from '$lib/forms';
  import { cmsPagePath, productPath } from '$lib/paths';
  import { deleteItem, editItem } from '$lib/row-actions';
  import { can } from '$lib/session';
  import { DataTable, type Column } from '$lib/table';

  let { data } = $props();
  type Picture = (typeof data.list.rows)[number];

  const USE_PATHS: Record<string, (key: string) => string> = { page: cmsPagePath, product: productPath };
  const tags = $derived(data.list.data?.tags ?? []);

  const columns: Column<Picture>[] = [
    { key: 'name', label: 'Picture', visibility: 'standard', cell: picture },
    { key: 'alt', label: 'Alt text' },
    { key: 'tags', label: 'Tags', value: (row) => row.tags.map(({ name }) => name) },
    { key: 'contentType', label: 'Type', format: 'code', visibility: 'optional' },
    { key: 'bytes', label: 'Size', cell: size },
    { key: 'createdAt', label: 'Uploaded', format: 'date' },
  ];

  const form = createForm({
    values: { id: '', url: '', name: '', alt: '', tags: [] as string[] },
    submit: ({ url: _, ...input }) => mutate(UpdateMediaDocument, { input }),
    success: 'Picture saved',
  });
  const edit = (row: Picture) => form.open({ ...row, tags: row.tags.map(({ slug }) => slug) });

  const rowActions = (row: Picture): MenuItem[] => [
    editItem('content.edit', () => edit(row)),
    deleteItem('content.edit', {
      noun: 'picture',
      name: row.name,
      message: 'Links to it from mail or other sites will break.',
      work: () => mutate(DeleteMediaDocument, { id: row.id }),
    }),
  ];
</script>

{#snippet picture({ url, name }: Picture)}
  <span class="row picture"><Thumbnail link={url} size={48} /><span class="truncate">{name}</span></span>
{/snippet}
{#snippet size({ bytes }: Picture)}{formatNumber(Math.ceil(bytes / 1000))} kB{/snippet}

<PageHeader
  title="Media"
  icon={Images}
  description="Pictures for pages and products. Anyone with the address can see one."
>
  <UploadButton onupload={(added) => invalidateAll().then(() => form.open(added))} />
</PageHeader>

<DataTable
  id="media"
  label="Pictures"
  list={data.list}
  sortMode="client"
  {columns}
  filters={[{ key: 'tag', label: 'Tag', type: 'select', options: bySlug(tags) }]}
  searchPlaceholder="Name or alt text"
  {rowActions}
  onRowClick={edit}
  empty="Upload a JPEG, PNG, GIF or WebP file of up to 10 MB."
/>

<FormDialog {form} drawer title="Picture" readonly={!can('content.edit')}>
  <img class="card" src={form.values.url} alt="" />
  <CopyText text={form.values.url} label="path" />
  <TextField name="name" label="Name" required bind:value={form.values.name} />
  <TextField name="alt" label="Alt text" bind:value={form.values.alt} />
  <TagsField
    name="tags"
    label="Tags"
    options={bySlug(tags)}
    search={searchOrCreate(tags)}
    bind:value={form.values.tags}
  />
  <div class="stack tight">
    <h3>Used by</h3>
    {#await query(MediaUsesDocument, { id: form.values.id }) then { mediaUses }}
      {#each mediaUses as { kind, key, name } (`${kind} ${key}`)}
        <p>The {kind} <a href={USE_PATHS[kind]?.(key) ?? '/cms/navigation'}>{name}</a></p>
      {:else}
        <p class="muted">No page, product or menu.</p>
      {/each}
    {:catch failure}
      <p class="field-error">{messageOf(failure)}</p>
    {/await}
  </div>
</FormDialog>

<style>
  .picture {
    flex-wrap: nowrap;
    max-width: 280px;
  }
  img {
    width: 100%;
    height: 240px;
    object-fit: contain;
  }
</style>
