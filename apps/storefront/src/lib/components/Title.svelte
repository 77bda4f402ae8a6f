<!-- @component The page's heading, and its title in the browser. -->
<script lang="ts">
  import { page } from '$app/state';

  let { text }: { text: string } = $props();
  const shop = $derived(page.data.channel?.name);
</script>

<svelte:head><title>{shop && shop !== text ? `${text} · ${shop}` : text}</title></svelte:head>
<h1>{text}</h1>
