<!-- @component A product's first photo or, without one, a label with its initials in a color of its own. -->
<script lang="ts">
  import { isPicture } from '$lib/paths';

  let { name, images = [], alt = '' }: { name: string; images?: string[]; alt?: string } = $props();

  const src = $derived(images.find(isPicture));

  const HUES = [20, 45, 70, 100, 150, 195, 250, 350];
  const hash = $derived([...name].reduce((sum, letter) => (sum * 31 + letter.codePointAt(0)!) % 9973, 7));
  const initials = $derived((name.match(/(?<!\S)\p{L}/gu) ?? []).slice(0, 2).join('').toUpperCase());
  const LABELS = [
    'M30 80V40a20 20 0 0 1 40 0v40z',
    'M50 21a29 29 0 1 0 0 58a29 29 0 1 0 0-58z',
    'M34 22h32a6 6 0 0 0 6 6v44a6 6 0 0 0-6 6H34a6 6 0 0 0-6-6V28a6 6 0 0 0 6-6z',
  ];
  const label = $derived(LABELS[hash % LABELS.length]);
</script>

{#if src}
  <img {src} {alt} loading="lazy" />
{:else}
  <svg viewBox="0 0 100 100" aria-hidden="true" style:--hue={HUES[hash % HUES.length]}>
    <path class="label" d={label} />
    <path class="rule" d={label} transform="translate(5 5) scale(0.9)" />
    <text x="50" y="55">{initials}</text>
    <path class="rule" d="M41 62h6m6 0h6M50 60.5l1.5 1.5-1.5 1.5-1.5-1.5z" />
  </svg>
{/if}

<style>
  img,
  svg {
    display: block;
    width: 100%;
    aspect-ratio: 1;
    border-radius: var(--radius);
    background: var(--surface);
    object-fit: contain;
  }
  svg {
    --paper: oklch(0.95 0.03 85);
    background: radial-gradient(circle at 35% 25%, oklch(0.94 0.02 var(--hue)), oklch(0.86 0.04 var(--hue)));
  }
  .label {
    fill: oklch(0.38 0.07 var(--hue));
  }
  .rule {
    fill: none;
    stroke: var(--paper);
    stroke-width: 0.4;
  }
  text {
    fill: var(--paper);
    font: 15px var(--serif);
    text-anchor: middle;
  }
</style>
