<script lang="ts">
  import type { CmsPageFragment } from '$graphql';
  import RichText from './RichText.svelte';
  import Title from './Title.svelte';

  let { page }: { page: CmsPageFragment } = $props();
</script>

<svelte:head>
  {#if page.metaDescription}<meta name="description" content={page.metaDescription} />{/if}
</svelte:head>

<div class="stack">
  <Title text={page.title} />
  <RichText html={page.body} />
</div>
