<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import { bySlug } from '$lib/catalog/choices';
  import { Button, Card, DescriptionList } from '$lib/components';
  import { humanize } from '$lib/format';
  import { Checkbox, createForm, FieldGroup, FormDialog, refuse, TagsField } from '$lib/forms';
  import { searchProducts } from '$lib/pickers';
  import { can } from '$lib/session';
  import { saveAccount, type Account, type Choices } from './account';

  const TERMS = ['categories', 'collections', 'brands'] as const;
  const LISTS = [...TERMS, 'products'] as const;
  type ProductSet = Partial<Record<(typeof LISTS)[number], string[]>>;

  let { account, choices }: { account: Account; choices: Choices } = $props();
  const catalog = $derived((account.catalog ?? {}) as { only?: ProductSet; except?: ProductSet });

  const isEmpty = (set: ProductSet | undefined) => LISTS.every((list) => !set?.[list]?.length);
  const filled = (set: ProductSet = {}): ProductSet =>
    Object.fromEntries(LISTS.map((list) => [list, set[list] ?? []]));

  const namesIn = (set: ProductSet) =>
    [
      ...TERMS.flatMap((list) =>
        (set[list] ?? []).map((slug) => choices[list].find((term) => term.slug === slug)?.name ?? slug),
      ),
      ...(set.products ?? []),
    ].join(', ');

  const form = createForm({
    values: () => ({
      limited: Boolean(catalog.only),
      only: filled(catalog.only),
      except: filled(catalog.except),
    }),
    async submit({ limited, only, except }) {
      if (limited && isEmpty(only))
        return refuse('catalog.only', 'Choose something, or the account would see nothing.');
      const access = { only: limited ? only : undefined, except: isEmpty(except) ? undefined : except };
      return saveAccount(account, { catalog: access.only || access.except ? access : null });
    },
    success: 'Catalogue saved',
  });
</script>

{#snippet productSet(key: 'only' | 'except', label: string)}
  <FieldGroup name="catalog.{key}" {label} boxed>
    <div class="grid">
      {#each TERMS as list (list)}
        <TagsField
          name="catalog.{key}.{list}"
          label={humanize(list)}
          options={bySlug(choices[list])}
          bind:value={form.values[key][list]}
        />
      {/each}
      <TagsField
        name="catalog.{key}.products"
        label="Products"
        search={searchProducts}
        bind:value={form.values[key].products}
      />
    </div>
  </FieldGroup>
{/snippet}

<Card title="Catalogue">
  {#snippet actions()}
    {#if can('customers.edit')}<Button small icon={Pencil} onclick={() => form.open()}>
        Edit catalogue
      </Button>{/if}
  {/snippet}
  <DescriptionList
    items={{
      Sees: catalog.only ? namesIn(catalog.only) || 'Nothing' : 'Every product',
      Except: isEmpty(catalog.except) ? undefined : namesIn(catalog.except!),
    }}
  />
</Card>

<FormDialog
  {form}
  drawer
  title="Catalogue"
  description="To the account's users, other products do not exist."
>
  <Checkbox name="limited" label="Show only some products" bind:checked={form.values.limited} />
  {#if form.values.limited}{@render productSet('only', 'Show only')}{/if}
  {@render productSet('except', 'Never show')}
</FormDialog>
