<script lang="ts">
  import { ProductImage } from '$lib/components';

  let { name, images }: { name: string; images: string[] } = $props();
  let shown = $derived(images[0]);
</script>

<div class="stack tight">
  <ProductImage {name} src={shown} alt={name} />
  {#if images.length > 1}
    <div class="chips">
      {#each images as src, index}
        <button
          aria-label="Show picture {index + 1}"
          aria-pressed={src === shown}
          onclick={() => (shown = src)}
        >
          <ProductImage {name} {src} />
        </button>
      {/each}
    </div>
  {/if}
</div>

<style>
  button {
    width: 4.5rem;
    padding: 0;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    &[aria-pressed='true'] {
      border-color: var(--accent);
    }
  }
</style>
