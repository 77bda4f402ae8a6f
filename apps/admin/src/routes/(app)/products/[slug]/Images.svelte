<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Images from '@lucide/svelte/icons/images';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import { Button } from '$lib/components';
  import MediaPicker from '$lib/content/MediaPicker.svelte';
  import Thumbnail from '$lib/content/Thumbnail.svelte';
  import { TextField } from '$lib/forms';
  import { can } from '$lib/session';
  import type { Product } from './product';
  import Section from './Section.svelte';

  let { product }: { product: Product } = $props();

  let isPicking = $state(false);
</script>

<Section title="Images" slug={product.slug} values={{ images: product.images }} change={(values) => values}>
  <div class="row">
    {#each product.images as link, index (index)}
      <figure class="stack tight" title={link}>
        <Thumbnail {link} size={112} />
        <figcaption class="muted small truncate">
          {link.startsWith('/media/') ? 'From the library' : link.split('/').at(-1)}
        </figcaption>
      </figure>
    {:else}
      <p class="muted">No images yet.</p>
    {/each}
  </div>
  {#snippet fields({ images })}
    <p class="muted">
      Each is a picture of the media library, a link, or a file name that your storefront knows. The first is
      the main one.
    </p>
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
    <div class="row">
      {#if can('content.view')}
        <Button small icon={Images} onclick={() => (isPicking = true)}>Choose or upload</Button>
      {/if}
      <Button small icon={Plus} onclick={() => images.push('')}>Add image</Button>
    </div>
    {#if isPicking}
      <MediaPicker onpick={({ url }) => images.push(url)} onclose={() => (isPicking = false)} />
    {/if}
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
