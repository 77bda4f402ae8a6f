<script lang="ts">
  import { ProductImage } from '$lib/components';
  import { isPicture } from '$lib/paths';

  let { name, images }: { name: string; images: string[] } = $props();

  const pictures = $derived(images.filter(isPicture));
  let picked = $state<string>();
  const shown = $derived(pictures.find((src) => src === picked) ?? pictures[0]);

  function show(event: MouseEvent, src: string) {
    event.preventDefault();
    picked = src;
  }
</script>

<div class="stack tight">
  <ProductImage {name} images={shown ? [shown] : []} alt={name} />
  {#if pictures.length > 1}
    <div class="chips">
      {#each pictures as src, index}
        <!-- Without JavaScript, it opens the picture. -->
        <a
          href={src}
          rel="external"
          aria-label="Picture {index + 1}"
          aria-current={src === shown || undefined}
          onclick={(event) => show(event, src)}
        >
          <ProductImage {name} images={[src]} />
        </a>
      {/each}
    </div>
  {/if}
</div>

<style>
  a {
    width: 4.5rem;
    border: 2px solid var(--line);
    border-radius: calc(var(--radius) + 2px);
    &[aria-current] {
      border-color: var(--accent);
    }
  }
</style>
