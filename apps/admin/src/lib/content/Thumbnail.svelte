<!-- @component A picture. A file name, which only a storefront can place, shows as a symbol. -->
<script lang="ts">
  import ImageIcon from '@lucide/svelte/icons/image';

  let { link, size = 30 }: { link: string | undefined; size?: number } = $props();

  let broken = $state<string>();
</script>

<span style:--size="{size}px">
  {#if link && /^(https?:\/\/|\/media\/)/i.test(link) && link !== broken}
    <img src={link} alt="" loading="lazy" referrerpolicy="no-referrer" onerror={() => (broken = link)} />
  {:else}
    <ImageIcon size={Math.min(size / 2, 24)} />
  {/if}
</span>

<style>
  span {
    display: grid;
    flex: none;
    place-items: center;
    width: var(--size);
    height: var(--size);
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--subtle);
    color: var(--muted);
  }
  img {
    width: var(--size);
    height: var(--size);
    object-fit: cover;
  }
</style>
