<script lang="ts">
  import { CmsPage } from '$lib/components';
  import { tagPath } from '$lib/paths';

  let { data } = $props();
</script>

<CmsPage page={data.cmsPage} />
{#if data.cmsPage.tags.length > 0}
  <nav class="row" aria-label="Tags">
    <span class="muted">More in</span>
    {#each data.cmsPage.tags as { slug, name } (slug)}<a href={tagPath(slug)}>{name}</a>{/each}
  </nav>
{/if}
