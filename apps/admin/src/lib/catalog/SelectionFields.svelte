<script lang="ts">
  import type { TermChoicesFragment } from '$graphql';
  import { TagsField } from '$lib/forms';
  import { searchProducts, searchVariants } from '$lib/pickers';
  import { bySlug, type Selection } from './choices';

  /** `prefix` is what the problems' fields begin with. */
  let {
    value = $bindable(),
    choices,
    prefix = '',
  }: { value: Selection; choices?: TermChoicesFragment; prefix?: string } = $props();
</script>

<div class="grid" style:--min="260px">
  <TagsField
    name="{prefix}categories"
    label="Categories"
    options={bySlug(choices?.categories ?? [])}
    bind:value={value.categories}
  />
  <TagsField
    name="{prefix}collections"
    label="Collections"
    options={bySlug(choices?.collections ?? [])}
    bind:value={value.collections}
  />
  <TagsField name="{prefix}products" label="Products" search={searchProducts} bind:value={value.products} />
  <TagsField name="{prefix}skus" label="SKUs" search={searchVariants} bind:value={value.skus} />
</div>
