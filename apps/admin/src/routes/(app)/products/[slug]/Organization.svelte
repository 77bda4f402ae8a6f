<script lang="ts">
  import { bySlug, searchOrCreate } from '$lib/catalog/choices';
  import { Badge, DescriptionList } from '$lib/components';
  import { SearchPicker, TagsField } from '$lib/forms';
  import type { Choices, Product } from './product';
  import Section from './Section.svelte';

  let { product, choices }: { product: Product; choices: Choices } = $props();

  type Terms = Product['categories'];
  const slugs = (terms: Terms) => terms.map(({ slug }) => slug);
  const taxCategory = $derived(choices.productTaxCategories.find(({ slug }) => slug === product.taxCategory));
</script>

{#snippet links(kind: string, terms: Terms)}
  <div class="row">
    {#each terms as { slug, name } (slug)}
      <a href="/products?{new URLSearchParams({ [kind]: slug })}"><Badge>{name}</Badge></a>
    {/each}
  </div>
{/snippet}
{#snippet categories()}{@render links('category', product.categories)}{/snippet}
{#snippet collections()}{@render links('collection', product.collections)}{/snippet}

<Section
  title="Organization"
  slug={product.slug}
  values={{
    brand: product.brand?.slug ?? null,
    categories: slugs(product.categories),
    collections: slugs(product.collections),
    taxCategory: product.taxCategory,
  }}
  change={(values) => values}
>
  <DescriptionList
    items={{
      Brand: product.brand?.name ?? null,
      Categories: product.categories.length > 0 ? categories : null,
      Collections: product.collections.length > 0 ? collections : null,
      'Tax category': taxCategory?.name ?? product.taxCategory,
    }}
  />
  {#snippet fields(values)}
    <SearchPicker
      name="brand"
      label="Brand"
      placeholder="None"
      valueLabel={product.brand?.name}
      search={searchOrCreate(choices.brands)}
      bind:value={values.brand}
    />
    <TagsField
      name="categories"
      label="Categories"
      options={bySlug(choices.categories)}
      search={searchOrCreate(choices.categories)}
      bind:value={values.categories}
    />
    <TagsField
      name="collections"
      label="Collections"
      options={bySlug(choices.collections)}
      search={searchOrCreate(choices.collections)}
      bind:value={values.collections}
    />
    <SearchPicker
      name="taxCategory"
      label="Tax category"
      placeholder="None"
      valueLabel={taxCategory?.name}
      search={searchOrCreate(choices.productTaxCategories)}
      bind:value={values.taxCategory}
    />
  {/snippet}
</Section>
