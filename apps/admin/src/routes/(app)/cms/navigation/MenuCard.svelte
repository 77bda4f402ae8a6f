<!-- @component One menu. Each change to it is saved at once. -->
<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import CornerDownRight from '@lucide/svelte/icons/corner-down-right';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import {
    DeleteMenuDocument,
    SaveMenuDocument,
    type MenuItemInput,
    type MenuKind,
    type MenusQuery,
    type SavedMenuItemFragment as Item,
  } from '$graphql';
  import { mutate } from '$lib/api';
  import { bySlug } from '$lib/catalog/choices';
  import { Badge, Button, Card, EmptyState, Menu, type MenuItem } from '$lib/components';
  import { act } from '$lib/feedback.svelte';
  import { humanize } from '$lib/format';
  import { createForm, FormDialog, SearchPicker, SelectField, TextField } from '$lib/forms';
  import { searchProducts } from '$lib/pickers';
  import { askAndDelete } from '$lib/row-actions';
  import { can } from '$lib/session';

  interface Props {
    code: string;
    isStandard: boolean;
    items: MenusQuery['menus'][number]['items'];
    targets: Omit<MenusQuery, 'menus'>;
  }
  let { code, isStandard, items, targets }: Props = $props();

  /** `parent` is the index of the item that it is under. */
  interface Place {
    parent?: number;
    index: number;
  }

  const KINDS = [
    'page',
    'category',
    'collection',
    'brand',
    'product',
    { value: 'url', label: 'URL' },
    'heading',
  ];
  const nameOf = ({ label, targetName, target }: Item) => label ?? targetName ?? target;
  const inputOf = ({ kind, target, label }: Item) => ({ kind, target, label });
  const countUnder = (parent?: number) => (parent === undefined ? items : items[parent]!.items).length;

  function save({ parent }: Place, change: (siblings: MenuItemInput[]) => unknown) {
    const changed = items.map((item) => ({ ...inputOf(item), items: item.items.map(inputOf) }));
    change(parent === undefined ? changed : changed[parent]!.items);
    return mutate(SaveMenuDocument, { input: { code, items: changed } });
  }

  const form = createForm({
    values: {
      place: { index: 0 } as Place,
      kind: 'page' as MenuKind,
      target: null as string | null,
      label: '',
    },
    async submit({ place, label, ...link }) {
      const { problems } = await save(place, (siblings) => {
        siblings[place.index] = { ...siblings[place.index], ...link, label: label.trim() || null };
      });
      return {
        problems: problems.map((problem) => ({ ...problem, field: problem.field?.split('.').at(-1) })),
      };
    },
    success: 'Menu saved',
  });
  const add = (parent?: number) => form.open({ place: { parent, index: countUnder(parent) } });

  const move = (place: Place, by: number) =>
    act(() =>
      save(place, (siblings) => siblings.splice(place.index + by, 0, ...siblings.splice(place.index, 1))),
    );

  const remove = (item: Item, place: Place) =>
    act(() => save(place, (siblings) => siblings.splice(place.index, 1)), {
      confirm: {
        title: `Remove ${nameOf(item)}?`,
        message:
          place.parent === undefined && countUnder(place.index) > 0
            ? 'The items under it go too.'
            : undefined,
        action: 'Remove item',
        danger: true,
      },
      success: 'Menu saved',
    });

  const actionsOf = (item: Item, place: Place): MenuItem[] => [
    { label: 'Edit', icon: Pencil, onclick: () => form.open({ ...item, place }) },
    {
      label: 'Add an item under it',
      icon: CornerDownRight,
      hidden: place.parent !== undefined,
      onclick: () => add(place.index),
    },
    { label: 'Move up', icon: ArrowUp, hidden: place.index === 0, onclick: () => move(place, -1) },
    {
      label: 'Move down',
      icon: ArrowDown,
      hidden: place.index === countUnder(place.parent) - 1,
      onclick: () => move(place, 1),
    },
    { label: 'Remove', icon: Trash, danger: true, onclick: () => remove(item, place) },
  ];

  const deleteMenu = () =>
    askAndDelete({
      noun: 'menu',
      name: `the menu ${code}`,
      work: () => mutate(DeleteMenuDocument, { code }),
    });
</script>

{#snippet entry(item: Item, place: Place)}
  {@const { kind, target, targetName } = item}
  <li class={['row', { nested: place.parent !== undefined }]}>
    <div class="grow">
      <p class="strong truncate">{nameOf(item)}</p>
      <p class="muted small truncate">
        {kind === 'url' ? 'URL' : humanize(kind)}{target ? ` · ${target}` : ''}
      </p>
    </div>
    {#if target && kind !== 'url' && !targetName}
      <Badge tone="danger">Gone</Badge>
    {:else if kind === 'page' && targets.page.some(({ slug, published }) => slug === target && !published)}
      <Badge tone="warning">Draft</Badge>
    {/if}
    {#if can('content.edit')}<Menu
        small
        label="Actions for {nameOf(item)}"
        items={actionsOf(item, place)}
      />{/if}
  </li>
{/snippet}

<Card title={isStandard ? humanize(code) : code} flush>
  {#snippet actions()}
    {#if can('content.edit')}
      {#if !isStandard}<Button
          small
          variant="ghost"
          icon={Trash}
          label="Delete {code}"
          onclick={deleteMenu}
        />{/if}
      <Button small icon={Plus} label="Add item to {code}" onclick={() => add()}>Add item</Button>
    {/if}
  {/snippet}
  {#if items.length > 0}
    <ul>
      {#each items as item, index (index)}
        {@render entry(item, { index })}
        {#each item.items as child, place (place)}{@render entry(child, {
            parent: index,
            index: place,
          })}{/each}
      {/each}
    </ul>
  {:else}
    <EmptyState title="No items yet" />
  {/if}
</Card>

<FormDialog {form} title="Menu item">
  {@const { kind } = form.values}
  <SelectField
    name="kind"
    label="Links to"
    options={KINDS}
    onchange={() => (form.values.target = null)}
    bind:value={form.values.kind}
  />
  {#if kind === 'url'}
    <TextField
      name="target"
      label="Address"
      required
      placeholder="https://… or /cart"
      bind:value={form.values.target}
    />
  {:else if kind === 'product'}
    <SearchPicker
      name="target"
      label="Product"
      required
      search={searchProducts}
      bind:value={form.values.target}
    />
  {:else if kind !== 'heading'}
    <SelectField
      name="target"
      label={humanize(kind)}
      required
      options={bySlug(targets[kind])}
      bind:value={form.values.target}
    />
  {/if}
  <TextField
    name="label"
    label="Label"
    required={kind === 'url' || kind === 'heading'}
    bind:value={form.values.label}
  />
</FormDialog>

<style>
  ul {
    margin: 0;
    padding: 0;
  }
  li {
    padding: 8px var(--inset);
  }
  li + li {
    border-top: 1px solid var(--border);
  }
  .nested {
    padding-left: calc(2.2 * var(--inset));
  }
</style>
