<script lang="ts">
  import { Title } from '$lib/components';
  import { pagePath } from '$lib/paths';

  let { data } = $props();
</script>

<Title text={data.tag.name} />
<ul>
  {#each data.cmsPages as { slug, title, metaDescription } (slug)}
    <li class="card stack tight">
      <h2><a href={pagePath(slug)}>{title}</a></h2>
      {#if metaDescription}<p class="muted">{metaDescription}</p>{/if}
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(20rem, 100%), 1fr));
    gap: 1rem;
  }
</style>
