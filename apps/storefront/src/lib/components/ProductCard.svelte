<script lang="ts">
  import type { ProductCardFragment } from '$graphql';
  import { compareMoney, isSoldOut } from '$lib/format';
  import { productPath } from '$lib/paths';
  import Price from './Price.svelte';
  import ProductImage from './ProductImage.svelte';

  let { product }: { product: ProductCardFragment } = $props();

  const offers = $derived(
    product.variants
      .flatMap(({ price, compareAtPrice }) => (price ? [{ price, compareAtPrice }] : []))
      .sort((a, b) => compareMoney(a.price, b.price)),
  );
</script>

<a href={productPath(product.slug)}>
  <ProductImage name={product.name} images={product.images} />
  {#if product.brand}<span class="eyebrow">{product.brand.name}</span>{/if}
  <span class="name">{product.name}</span>
</a>
<p>
  {#if offers[0]}
    {#if compareMoney(offers[0].price, offers.at(-1)!.price) < 0}<span class="muted small">From</span>{/if}
    <Price {...offers[0]} />
  {/if}
  {#if product.variants.every(isSoldOut)}<span class="badge">Sold out</span>{/if}
</p>

<style>
  a {
    display: grid;
    color: inherit;
    text-decoration: none;
    > :global(:first-child) {
      margin-bottom: 0.7rem;
    }
    &:hover .name {
      text-decoration: underline;
    }
  }
  .name {
    font: 1.1rem / 1.35 var(--serif);
  }
</style>
