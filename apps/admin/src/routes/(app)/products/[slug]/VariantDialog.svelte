<!-- @component The drawer that adds, edits or only shows a variant. Show it with `open`. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { SaveProductDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { Popover } from '$lib/components';
  import {
    Checkbox,
    createForm,
    FieldGroup,
    FormDialog,
    NumberField,
    refuse,
    SelectField,
    TextField,
  } from '$lib/forms';
  import { can } from '$lib/session';
  import PriceFields from './PriceFields.svelte';
  import { repeatedKey, type Choices, type Product, type Variant } from './product';
  import TraitsField from './TraitsField.svelte';
  import { allTraits, inputOf, valuesOf } from './variant-form';

  let { product, choices }: { product: Product; choices: Choices } = $props();

  let edited = $state.raw<Variant>();

  const form = createForm({
    values: () => valuesOf(product, edited),
    async submit(values) {
      // A save matches by SKU, so it would overwrite the sibling that has it.
      if (!edited && product.variants.some(({ sku }) => sku === values.sku.trim()))
        return refuse('sku', 'Another variant has this SKU.');
      const repeated = repeatedKey(allTraits(values));
      if (repeated) return refuse('traits', `"${repeated}" is listed twice.`);
      const input = { slug: product.slug, variants: [inputOf(values, edited)] };
      const { problems } = await mutate(SaveProductDocument, { input });
      return {
        problems: problems.map((one) => ({ ...one, field: one.field?.replace(/^variants\.0\./, '') })),
      };
    },
    success: 'Variant saved',
  });

  export function open(variant?: Variant) {
    edited = variant;
    form.open();
  }

  const attributeOf = (key: string) => choices.attributes.find((attribute) => attribute.key === key);
  const unused = $derived(
    choices.attributes.filter(({ key }) => !form.values.options.some((one) => one.key === key)),
  );
</script>

<FormDialog
  {form}
  drawer
  wide
  title={edited ? `Variant ${edited.sku}` : 'New variant'}
  readonly={!can('catalog.edit')}
>
  <div class="grid">
    <TextField name="name" label="Name" bind:value={form.values.name} />
    <TextField name="sku" label="SKU" required readonly={Boolean(edited)} bind:value={form.values.sku} />
  </div>
  <Checkbox name="enabled" label="For sale" bind:checked={form.values.enabled} />

  {#if form.values.options.length > 0}
    <div class="grid">
      {#each form.values.options as option (option.key)}
        {@const { name = option.key, values = [] } = attributeOf(option.key) ?? {}}
        {#if values.length > 0}
          <SelectField
            name="traits.{option.key}"
            label={name}
            empty="None"
            options={values.map((value) => ({ value, label: value }))}
            bind:value={option.value}
          />
        {:else}
          <TextField name="traits.{option.key}" label={name} bind:value={option.value} />
        {/if}
      {/each}
    </div>
  {/if}
  {#if unused.length > 0}
    <div>
      <Popover class="btn btn-secondary btn-small" placement="bottom-start">
        {#snippet trigger()}<Plus size={15} />Add attribute{/snippet}
        {#each unused as { key, name } (key)}
          <button
            type="button"
            class="menu-item"
            onclick={() => form.values.options.push({ key, value: null })}
          >
            {name}
          </button>
        {/each}
      </Popover>
    </div>
  {/if}

  <PriceFields values={form.values} />

  <FieldGroup name="stock" label="Stock" boxed>
    <Checkbox name="trackStock" label="Sell only what is in stock" bind:checked={form.values.trackStock} />
    {#if !edited && form.values.trackStock}
      <div class="grid">
        {#each choices.inventoryWarehouses as { code, name } (code)}
          <NumberField
            name="stock.{code}"
            label={name}
            min={0}
            placeholder="0"
            bind:value={form.values.stock[code]}
          />
        {/each}
      </div>
    {/if}
  </FieldGroup>

  <FieldGroup name="shipping" label="Shipping" boxed>
    <Checkbox name="requiresShipping" label="Needs shipping" bind:checked={form.values.requiresShipping} />
    <div class="grid" style:--min="120px">
      <NumberField name="weightGrams" label="Weight (g)" min={0} bind:value={form.values.weightGrams} />
      <NumberField name="lengthMm" label="Length (mm)" min={0} bind:value={form.values.lengthMm} />
      <NumberField name="widthMm" label="Width (mm)" min={0} bind:value={form.values.widthMm} />
      <NumberField name="heightMm" label="Height (mm)" min={0} bind:value={form.values.heightMm} />
    </div>
  </FieldGroup>

  <TraitsField hint="Laid over the product's." bind:value={form.values.traits} />
</FormDialog>
