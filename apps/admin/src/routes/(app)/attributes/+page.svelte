<script lang="ts">
  import Package from '@lucide/svelte/icons/package';
  import Plus from '@lucide/svelte/icons/plus';
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import { DeleteAttributeDocument, SaveAttributeDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { bySlug } from '$lib/catalog/choices';
  import { Button, PageHeader, type MenuItem } from '$lib/components';
  import { createForm, FormDialog, refuse, SelectField, TextArea, TextField } from '$lib/forms';
  import { deleteItem, editItem } from '$lib/row-actions';
  import { can } from '$lib/session';
  import { DataTable, type Column } from '$lib/table';

  let { data } = $props();
  type Attribute = (typeof data.attributes)[number];

  const traitOf = (key: string | null) => data.traits.find(({ slug }) => slug === key);
  const isTaken = (key: string) => data.attributes.some((attribute) => attribute.key === key);
  const plainTraits = $derived(data.traits.filter(({ slug }) => !isTaken(slug)));

  const columns: Column<Attribute>[] = [
    { key: 'name', label: 'Name', visibility: 'standard' },
    { key: 'key', label: 'Key', format: 'code' },
    { key: 'values', label: 'Values' },
    { key: 'products', label: 'Products', value: ({ key }) => traitOf(key)?.productCount ?? 0 },
  ];

  const form = createForm({
    values: { trait: null as string | null, key: '', name: '', lines: '' },
    async submit({ name, lines, key: given }) {
      const key = (given || name).trim();
      if (!form.editing && isTaken(key)) return refuse('key', 'Another attribute has this key.');
      const values = lines.split('\n').filter((line) => line.trim());
      return mutate(SaveAttributeDocument, { input: { key, name, values } });
    },
    success: 'Attribute saved',
  });

  const edit = ({ values, ...attribute }: Attribute) => form.open({ ...attribute, lines: values.join('\n') });

  function startFrom(key: string | null) {
    const trait = traitOf(key);
    if (!trait) return;
    const values = trait.values.toSorted((one, other) =>
      one.localeCompare(other, undefined, { numeric: true }),
    );
    Object.assign(form.values, { key: trait.slug, name: trait.name, lines: values.join('\n') });
  }

  const rowActions = (attribute: Attribute): MenuItem[] => [
    {
      label: 'Show its products',
      icon: Package,
      href: `/products?${new URLSearchParams({ trait: attribute.key })}`,
    },
    editItem('catalog.edit', () => edit(attribute)),
    deleteItem('catalog.edit', {
      noun: 'attribute',
      name: attribute.name,
      message: 'Buyers will no longer choose by it. Variants keep their values, as plain traits.',
      work: () => mutate(DeleteAttributeDocument, { key: attribute.key }),
    }),
  ];
</script>

<PageHeader
  title="Attributes"
  icon={SlidersHorizontal}
  description="The options that tell a product's variants apart."
>
  {#if can('catalog.edit')}
    <Button variant="primary" icon={Plus} onclick={() => form.open()}>New attribute</Button>
  {/if}
</PageHeader>

<DataTable
  id="attributes"
  label="Attributes"
  rows={data.attributes}
  {columns}
  {rowActions}
  onRowClick={can('catalog.edit') ? edit : undefined}
  empty="Add one such as Size, and then give each variant its value."
/>

<FormDialog {form} drawer title={form.editing ? 'Edit attribute' : 'New attribute'}>
  <TextField name="name" label="Name" required bind:value={form.values.name} />
  {#if !form.editing && plainTraits.length > 0}
    <SelectField
      name="trait"
      label="Start from a trait"
      empty="None"
      options={bySlug(plainTraits)}
      onchange={startFrom}
      bind:value={form.values.trait}
    />
  {/if}
  <TextField
    name="key"
    label="Key"
    placeholder={form.values.name}
    readonly={form.editing}
    bind:value={form.values.key}
  />
  <TextArea
    name="values"
    label="Values"
    rows={8}
    hint="One on each line, in the order to offer them in."
    bind:value={form.values.lines}
  />
</FormDialog>
