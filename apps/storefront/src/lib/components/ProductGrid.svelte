<script lang="ts">
  import type { ProductCardFragment } from '$graphql';
  import ProductCard from './ProductCard.svelte';

  let { products }: { products: ProductCardFragment[] } = $props();
</script>

<ul>
  {#each products as product (product.slug)}<li><ProductCard {product} /></li>{/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(14rem, 42vw), 1fr));
    gap: 2rem clamp(0.9rem, 2vw, 1.5rem);
  }
</style>
