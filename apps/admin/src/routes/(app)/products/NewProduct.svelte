<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { goto } from '$app/navigation';
  import { ProductBySlugDocument, SaveProductDocument } from '$graphql';
  import { mutate, query } from '$lib/api';
  import { slugOf } from '$lib/catalog/slug';
  import { Button } from '$lib/components';
  import {
    Checkbox,
    createForm,
    DecimalField,
    FormDialog,
    NumberField,
    refuse,
    TextArea,
    TextField,
  } from '$lib/forms';
  import { productPath } from '$lib/paths';
  import { session } from '$lib/session';

  const currency = $derived(session().channel.currency);
  const slugIn = ({ slug, name }: { slug: string; name: string }) => slug.trim() || slugOf(name);

  const form = createForm({
    values: {
      name: '',
      slug: '',
      description: '',
      sku: '',
      price: null as string | null,
      stock: null as number | null,
      enabled: false,
    },
    async submit({ sku, price, stock, description, ...product }) {
      const slug = slugIn(product);
      // A save matches by slug, so it would overwrite the product that has it.
      if ((await query(ProductBySlugDocument, { slug })).product)
        return refuse('slug', 'Another product has this slug.');
      const variants = [{ sku, stock, prices: { [currency]: price } }];
      return mutate(SaveProductDocument, {
        input: { ...product, slug, description: description || null, variants },
      });
    },
    onSuccess: (_result, values) => goto(productPath(slugIn(values))),
    success: 'Product created',
  });
</script>

<Button variant="primary" icon={Plus} onclick={() => form.open()}>New product</Button>

<FormDialog
  {form}
  drawer
  title="New product"
  description="You can add variants and pictures next."
  action="Create"
  icon={Plus}
>
  <TextField name="name" label="Name" required bind:value={form.values.name} />
  <TextField name="slug" label="Slug" placeholder={slugOf(form.values.name)} bind:value={form.values.slug} />
  <TextArea name="description" label="Description" rows={4} bind:value={form.values.description} />
  <div class="grid" style:--min="130px">
    <TextField name="variants.0.sku" label="SKU" required bind:value={form.values.sku} />
    <DecimalField name="variants.0.prices" label="Price" unit={currency} bind:value={form.values.price} />
    <NumberField
      name="variants.0.stock"
      label="In stock"
      min={0}
      placeholder="Not tracked"
      bind:value={form.values.stock}
    />
  </div>
  <Checkbox name="enabled" label="Offer it for sale now" bind:checked={form.values.enabled} />
</FormDialog>
