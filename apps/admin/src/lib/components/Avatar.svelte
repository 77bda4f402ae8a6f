<script lang="ts">
  let { name, src, size = 28 }: { name: string; src?: string; size?: number } = $props();

  let broken = $state<string>();
  const initials = $derived(
    name
      .split(/\s+/, 2)
      .map(([first]) => first)
      .join('')
      .toUpperCase(),
  );
</script>

<span style:--size="{size}px" aria-hidden="true">
  {#if src && src !== broken}<img {src} alt="" onerror={() => (broken = src)} />{:else}{initials}{/if}
</span>

<style>
  span {
    display: grid;
    flex: none;
    place-content: center;
    width: var(--size);
    height: var(--size);
    overflow: hidden;
    border-radius: 50%;
    background: var(--border);
    color: var(--text-soft);
    font-size: calc(var(--size) * 0.4);
    font-weight: 600;
  }
  img {
    width: var(--size);
    height: var(--size);
    object-fit: cover;
  }
</style>
