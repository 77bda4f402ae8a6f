<!-- @component Opens a record's workflow in Temporal's UI, where the store has one. -->
<script lang="ts">
  import ExternalLink from '@lucide/svelte/icons/external-link';
  import { webLink } from '$lib/paths';
  import Button from './Button.svelte';

  let { url, ...look }: { url: string | null; small?: boolean; variant?: 'ghost' } = $props();
  const href = $derived(webLink(url));
</script>

{#if href}<Button {...look} icon={ExternalLink} {href} external>Workflow</Button>{/if}
