<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import FileText from '@lucide/svelte/icons/file-text';
  import Trash from '@lucide/svelte/icons/trash';
  import { beforeNavigate, goto } from '$app/navigation';
  import { CmsPageDocument, DeleteCmsPageDocument, SaveCmsPageDocument, type CmsPageQuery } from '$graphql';
  import { mutate, query } from '$lib/api';
  import ChannelsField from '$lib/catalog/ChannelsField.svelte';
  import { bySlug, searchOrCreate } from '$lib/catalog/choices';
  import { slugOf } from '$lib/catalog/slug';
  import { Badge, Button, Card, PageHeader } from '$lib/components';
  import HtmlField from '$lib/content/HtmlField.svelte';
  import RichText from '$lib/content/RichText.svelte';
  import { confirm } from '$lib/feedback.svelte';
  import { Checkbox, createForm, Form, refuse, TagsField, TextArea, TextField } from '$lib/forms';
  import { cmsPagePath } from '$lib/paths';
  import { askAndDelete } from '$lib/row-actions';
  import { can } from '$lib/session';

  let { page, tags }: { page?: CmsPageQuery['cmsPage']; tags: CmsPageQuery['tags'] } = $props();

  const id = $props.id();
  const saved = $derived({
    title: page?.title ?? '',
    slug: page?.slug ?? '',
    body: page?.body ?? '',
    published: page?.published ?? false,
    channels: page?.channels ?? [],
    tags: page?.tags.map(({ slug }) => slug) ?? [],
    metaDescription: page?.metaDescription ?? '',
  });
  const slugFor = ({ slug, title }: typeof saved) => slug.trim() || slugOf(title);

  const form = createForm({
    values: () => saved,
    async submit(values: typeof saved) {
      const slug = slugFor(values);
      if (!page && (await query(CmsPageDocument, { slug })).cmsPage)
        return refuse('slug', 'Another page has this slug.');
      return mutate(SaveCmsPageDocument, {
        input: { ...values, slug, metaDescription: values.metaDescription || null },
      });
    },
    success: 'Page saved',
    onSuccess: (_result, values) => page ?? goto(cmsPagePath(slugFor(values)), { replaceState: true }),
  });

  let mayLeave = false;
  beforeNavigate(async ({ cancel, to, willUnload }) => {
    if (mayLeave || form.busy || JSON.stringify(form.values) === JSON.stringify(saved)) return;
    // Where the app itself is being left, this has the browser ask.
    cancel();
    if (willUnload || !to) return;
    mayLeave = await confirm({ title: 'Leave without saving?', action: 'Discard changes', danger: true });
    if (mayLeave) await goto(to.url);
  });

  async function deletePage() {
    const result = await mutate(DeleteCmsPageDocument, { slug: saved.slug });
    mayLeave = result.problems.length === 0;
    return result;
  }
  const remove = () =>
    askAndDelete({
      noun: 'page',
      name: saved.title,
      message: 'Menus leave it out. This cannot be undone.',
      work: deletePage,
      goto: '/cms',
    });
</script>

<PageHeader title={page?.title ?? 'New page'} icon={FileText} back={{ href: '/cms', label: 'CMS Pages' }}>
  {#snippet badges()}
    {#if page}<Badge tone={page.published ? 'success' : 'neutral'}>
        {page.published ? 'Published' : 'Draft'}
      </Badge>{/if}
  {/snippet}
  {#if can('content.edit')}
    {#if page}<Button icon={Trash} onclick={remove}>Delete</Button>{/if}
    <Button type="submit" form={id} variant="primary" icon={Check} busy={form.busy}>Save</Button>
  {/if}
</PageHeader>

<Form {form} {id} action={null} readonly={!can('content.edit')}>
  <div class="split">
    <Card>
      <TextField name="title" label="Title" required bind:value={form.values.title} />
      {#if can('content.edit')}
        <!-- After a save, the editor starts again from what was stored. -->
        {#key form.values}<HtmlField name="body" label="Body" bind:value={form.values.body} />{/key}
      {:else}
        <RichText html={saved.body} />
      {/if}
    </Card>
    <Card title="Publishing">
      <Checkbox name="published" label="Published" bind:checked={form.values.published} />
      <TextField
        name="slug"
        label="Slug"
        placeholder={slugOf(form.values.title)}
        readonly={Boolean(page)}
        bind:value={form.values.slug}
      />
      <ChannelsField bind:value={form.values.channels} />
      <TagsField
        name="tags"
        label="Tags"
        options={bySlug(tags)}
        search={searchOrCreate(tags)}
        bind:value={form.values.tags}
      />
      <TextArea name="metaDescription" label="Meta description" bind:value={form.values.metaDescription} />
    </Card>
  </div>
</Form>
