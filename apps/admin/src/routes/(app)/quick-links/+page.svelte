<script lang="ts">
  import Link from '@lucide/svelte/icons/link';
  import Plus from '@lucide/svelte/icons/plus';
  import { DeleteQuickLinkDocument, SaveQuickLinkDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { describeChannels } from '$lib/catalog/choices';
  import { Button, CopyText, PageHeader, type MenuItem } from '$lib/components';
  import { plural } from '$lib/format';
  import { createForm, DateField, FormDialog, refuse, SelectField, TagsField, TextField } from '$lib/forms';
  import { toLineInputs, type DraftLine } from '$lib/orders/lines';
  import LinesField from '$lib/orders/LinesField.svelte';
  import { searchProducts } from '$lib/pickers';
  import { deleteItem, editItem } from '$lib/row-actions';
  import { can } from '$lib/session';
  import RecordFields from '$lib/settings/RecordFields.svelte';
  import { NEW_RECORD } from '$lib/settings/records';
  import { DataTable, type Column } from '$lib/table';

  let { data } = $props();
  type QuickLink = (typeof data.quickLinks)[number];

  const KINDS = [
    { value: 'list', label: 'A list of products' },
    { value: 'cart', label: 'A filled cart' },
  ];
  /** Without those that look alike in print. */
  const CODE_CHARACTERS = 'ABCDEFGHJKLMNPQRSTUVWXYZ23456789';
  const randomCode = () =>
    Array.from(
      crypto.getRandomValues(new Uint8Array(8)),
      (byte) => CODE_CHARACTERS[byte % CODE_CHARACTERS.length],
    ).join('');

  function statusOf({ enabled, expiresAt }: QuickLink) {
    if (!enabled) return 'disabled';
    return expiresAt && new Date(expiresAt) <= new Date() ? 'expired' : 'active';
  }

  const columns: Column<QuickLink>[] = [
    { key: 'name', label: 'Name', visibility: 'standard' },
    { key: 'url', label: 'URL', cell: address },
    {
      key: 'opens',
      label: 'Opens',
      value: ({ products, lines }) =>
        lines.length > 0
          ? `Cart of ${plural(lines.length, 'item')}`
          : `List of ${plural(products.length, 'product')}`,
    },
    {
      key: 'status',
      label: 'Status',
      value: statusOf,
      tones: { active: 'success', expired: 'warning', disabled: 'neutral' },
    },
    { key: 'expiresAt', label: 'Expires', format: 'dateTime' },
    { key: 'coupon', label: 'Coupon', format: 'code', visibility: 'optional' },
    {
      key: 'channels',
      label: 'Channels',
      value: ({ channels }) => describeChannels(channels),
      visibility: 'optional',
    },
  ];

  const form = createForm({
    values: {
      ...NEW_RECORD,
      expiresAt: null as string | null,
      kind: 'list',
      products: [] as string[],
      lines: [] as DraftLine[],
      coupon: '',
    },
    async submit({ kind, products, lines, coupon, ...link }, isNew) {
      if (isNew && data.quickLinks.some(({ code }) => code === link.code.trim().toUpperCase()))
        return refuse('code', 'Another QuickLink has this code.');
      const contents =
        kind === 'cart'
          ? { products: [], lines: toLineInputs(lines), coupon: coupon.trim() || null }
          : { products, lines: [], coupon: null };
      return mutate(SaveQuickLinkDocument, { input: { ...link, ...contents } });
    },
    success: 'QuickLink saved',
  });

  function create() {
    form.open();
    form.values.code = randomCode();
  }

  const edit = (link: QuickLink) =>
    form.open({
      ...link,
      kind: link.lines.length > 0 ? 'cart' : 'list',
    });

  const rowActions = (link: QuickLink): MenuItem[] => [
    editItem('catalog.edit', () => edit(link)),
    deleteItem('catalog.edit', {
      noun: 'QuickLink',
      name: link.name,
      message: 'Its URL stops working.',
      work: () => mutate(DeleteQuickLinkDocument, { code: link.code }),
    }),
  ];
</script>

{#snippet address({ url, name }: QuickLink)}<CopyText text={url} label="the URL of {name}" />{/snippet}

<PageHeader title="QuickLinks" icon={Link} description="Short URLs to a list of products or a filled cart.">
  {#if can('catalog.edit')}<Button variant="primary" icon={Plus} onclick={create}>New QuickLink</Button>{/if}
</PageHeader>

<DataTable
  id="quick-links"
  label="QuickLinks"
  rows={data.quickLinks}
  {columns}
  {rowActions}
  onRowClick={edit}
  empty="Make one for a newsletter, a shelf label or a buyer's usual order."
/>

<FormDialog
  {form}
  drawer
  title={form.editing ? 'QuickLink' : 'New QuickLink'}
  readonly={!can('catalog.edit')}
>
  <RecordFields {form} />
  <DateField name="expiresAt" label="Expires" time bind:value={form.values.expiresAt} />
  <SelectField name="kind" label="Opens" options={KINDS} bind:value={form.values.kind} />
  {#if form.values.kind === 'cart'}
    <LinesField bind:value={form.values.lines} />
    <TextField name="coupon" label="Coupon" bind:value={form.values.coupon} />
  {:else}
    <TagsField
      name="products"
      label="Products"
      required
      search={searchProducts}
      bind:value={form.values.products}
    />
  {/if}
</FormDialog>
