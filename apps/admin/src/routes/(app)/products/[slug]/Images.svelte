<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import { Button } from '$lib/components';
  import { TextField } from '$lib/forms';
  import Thumbnail from '../Thumbnail.svelte';
  import type { Product } from './product';
  import Section from './Section.svelte';

  let { product }: { product: Product } = $props();
</script>

<Section title="Images" slug={product.slug} values={{ images: product.images }} change={(values) => values}>
  <div class="row">
    {#each product.images as link, index (index)}
      <figure class="stack tight" title={link}>
        <Thumbnail {link} size={112} />
        <figcaption class="muted small truncate">{link.split('/').at(-1)}</figcaption>
      </figure>
    {:else}
      <p class="muted">No images yet.</p>
    {/each}
  </div>
  {#snippet fields({ images })}
    <p class="muted">Each is a link, or a file name that your storefront knows. The first is the main one.</p>
    {#each images as link, index (index)}
      <div class="row entry">
        <Thumbnail {link} size={32} />
        <div class="grow">
          <TextField
            name="images.{index}"
            label="Image {index + 1}"
            hideLabel
            required
            placeholder="https://"
            bind:value={images[index]}
          />
        </div>
        <Button
          variant="ghost"
          icon={ArrowUp}
          label="Move image {index + 1} up"
          disabled={index === 0}
          onclick={() => images.splice(index - 1, 0, ...images.splice(index, 1))}
        />
        <Button
          variant="ghost"
          icon={Trash}
          label="Remove image {index + 1}"
          onclick={() => images.splice(index, 1)}
        />
      </div>
    {/each}
    <div><Button small icon={Plus} onclick={() => images.push('')}>Add image</Button></div>
  {/snippet}
</Section>

<style>
  figure {
    width: 112px;
  }
  .entry {
    align-items: start;
  }
</style>
