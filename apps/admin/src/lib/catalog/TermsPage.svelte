<!-- @component The page of categories, brands, collections or traits. -->
<script lang="ts">
  import Package from '@lucide/svelte/icons/package';
  import Plus from '@lucide/svelte/icons/plus';
  import { DeleteTermDocument, SaveTermDocument, type TermKind, type TermsQuery } from '$graphql';
  import { mutate } from '$lib/api';
  import { Button, PageHeader, type MenuItem } from '$lib/components';
  import { humanize } from '$lib/format';
  import { createForm, FormDialog, refuse, TextField } from '$lib/forms';
  import { deleteItem, editItem } from '$lib/row-actions';
  import { can } from '$lib/session';
  import { DataTable, type Column } from '$lib/table';
  import type { Icon } from '$lib/types';
  import { slugOf } from './slug';

  type Term = TermsQuery['terms'][number];
  interface Props {
    kind: TermKind;
    title: string;
    description: string;
    icon: Icon;
    terms: Term[];
  }
  let { kind, terms, ...header }: Props = $props();

  const SHOWN_VALUES = 6;
  const isTrait = $derived(kind === 'trait');
  const slugLabel = $derived(isTrait ? 'Key' : 'Slug');
  const slugFor = (text: string) => (isTrait ? text.trim() : slugOf(text));
  const productsWith = ({ slug }: Term) => `/products?${new URLSearchParams({ [kind]: slug })}`;

  const columns: Column<Term>[] = $derived([
    { key: 'name', label: 'Name', visibility: 'standard' },
    { key: 'slug', label: slugLabel, format: 'code' },
    ...(isTrait ? [{ key: 'values', label: 'Commonest values', cell: values }] : []),
    { key: 'productCount', label: 'Products' },
  ]);

  const form = createForm({
    values: { name: '', slug: '' },
    async submit({ name, slug: given }) {
      const slug: string = form.editing ? given : slugFor(given || name);
      if (!form.editing && terms.some((term) => term.slug === slug))
        return refuse('slug', `Another ${kind} has this ${slugLabel.toLowerCase()}.`);
      return mutate(SaveTermDocument, { kind, input: { name, slug } });
    },
    get success() {
      return `${humanize(kind)} saved`;
    },
  });

  const rowActions = (term: Term): MenuItem[] => [
    { label: 'Show its products', icon: Package, href: productsWith(term) },
    editItem('catalog.edit', () => form.open(term), 'Rename'),
    deleteItem('catalog.edit', {
      noun: kind,
      name: term.name,
      message: 'No product has it.',
      work: () => mutate(DeleteTermDocument, { kind, slug: term.slug }),
      hidden: term.productCount > 0,
    }),
  ];
</script>

{#snippet values({ values }: Term)}
  <span class="muted">
    {values.slice(0, SHOWN_VALUES).join(', ')}{values.length > SHOWN_VALUES ? ', …' : ''}
  </span>
{/snippet}

<PageHeader {...header}>
  {#if can('catalog.edit')}
    <Button variant="primary" icon={Plus} onclick={() => form.open()}>New {kind}</Button>
  {/if}
</PageHeader>

<DataTable
  id={header.title.toLowerCase()}
  label={header.title}
  rows={terms}
  {columns}
  {rowActions}
  rowHref={productsWith}
  empty="Add one here, or name it on a product."
/>

<FormDialog {form} title="{form.editing ? 'Rename' : 'New'} {kind}">
  <TextField name="name" label="Name" required bind:value={form.values.name} />
  <TextField
    name="slug"
    label={slugLabel}
    placeholder={slugFor(form.values.name)}
    readonly={form.editing}
    bind:value={form.values.slug}
  />
</FormDialog>
