<script lang="ts">
  import { CmsPage, ProductGrid, Title } from '$lib/components';
  import { collectionPath } from '$lib/paths';

  let { data } = $props();
</script>

{#if data.cmsPage}<CmsPage page={data.cmsPage} />{:else}<Title text={data.channel.name} />{/if}
<ProductGrid products={data.products.products} />
<nav class="chips" aria-label="Collections">
  <a class="chip" href="/products">All products</a>
  {#each data.products.facets.collections as { name, slug } (slug)}
    <a class="chip" href={collectionPath(slug)}>{name}</a>
  {/each}
</nav>

<style>
  nav {
    justify-content: center;
  }
</style>
