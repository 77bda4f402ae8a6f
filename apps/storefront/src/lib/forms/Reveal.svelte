<!-- @component Fields that only some choice needs. Without JavaScript they are always there, and none is required. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { browser } from '$app/environment';
  import { setOptional } from './context';

  let { when, children }: { when: boolean; children: Snippet } = $props();
  setOptional(!browser);
</script>

{#if when || !browser}<div class={['stack', !when && 'without-js']}>{@render children()}</div>{/if}
