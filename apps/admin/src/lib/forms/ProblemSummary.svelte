<script lang="ts">
  import type { Problem } from '$lib/api/reply';
  import Banner from '$lib/components/Banner.svelte';
  import { humanize } from '$lib/format';

  let { problems }: { problems: Problem[] } = $props();

  const placeOf = (field: string) =>
    humanize(field.replace(/(?<=^|\.)\d+(?=\.|$)/g, (index) => `${Number(index) + 1}`));
</script>

{#if problems.length > 0}
  <div tabindex="-1" data-problems>
    <Banner tone="danger">
      {#each problems as { field, message }, index (index)}
        <p>
          {#if field}<strong>{placeOf(field)}:</strong>{/if}
          {message}
        </p>
      {/each}
    </Banner>
  </div>
{/if}
